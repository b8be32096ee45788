// For `node --import`. It exports nothing.
export {};
