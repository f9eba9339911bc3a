export * from '@resultdoc/resolver-map';
export { default } from '@resultdoc/resolver-map';
