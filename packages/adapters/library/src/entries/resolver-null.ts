export * from '@resultdoc/resolver-null';
export { default } from '@resultdoc/resolver-null';
