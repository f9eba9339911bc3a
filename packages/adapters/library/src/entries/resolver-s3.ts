export * from '@resultdoc/resolver-s3';
export { default } from '@resultdoc/resolver-s3';
