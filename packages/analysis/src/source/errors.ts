/** Its message gives the cause and the line. Whoever catches it knows the file. */
export class UnreadableSourceError extends Error {
  line?: number;
}

export function unreadableAt(cause: string, text: string, offset: number): UnreadableSourceError {
  const line = text.slice(0, offset).split(/\r\n?|\n/).length;
  return Object.assign(new UnreadableSourceError(`${cause} (line ${line})`), { line });
}
