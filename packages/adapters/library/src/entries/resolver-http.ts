export * from '@resultdoc/resolver-http';
export { default } from '@resultdoc/resolver-http';
