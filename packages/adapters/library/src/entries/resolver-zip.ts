export * from '@resultdoc/resolver-zip';
export { default } from '@resultdoc/resolver-zip';
