export class Configuration {
  private static one?: Configuration;
  private address: string | undefined;

  private constructor() {}

  static get instance(): Configuration {
    return (Configuration.one ??= new Configuration());
  }

  sendFrom(address: string): void {
    this.address = address;
  }

  sender(): string {
    if (!this.address) throw new Error('No sender is configured.');
    return this.address;
  }
}
