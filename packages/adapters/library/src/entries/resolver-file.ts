export * from '@resultdoc/resolver-file';
export { default } from '@resultdoc/resolver-file';
