/** A run that cannot go ahead, or was undone, for a cause that the user can mend. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** Lists a few items, one a line, and counts the rest. */
export function listSome(items: readonly string[], most = 5): string {
  const rest = items.length > most ? [`and ${items.length - most} more`] : [];
  return [...items.slice(0, most), ...rest].map((item) => `  ${item}`).join('\n');
}
