const sent = new Map<string, number>();

export function mayMail(recipient: string): boolean {
  const count = (sent.get(recipient) ?? 0) + 1;
  sent.set(recipient, count);
  return count <= 2;
}
