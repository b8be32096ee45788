export * from './source/parse.js';
export * from './source/resolver.js';
