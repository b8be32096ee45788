// For `mocha --require`. It exports nothing.
export {};
