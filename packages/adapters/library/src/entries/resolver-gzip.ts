export * from '@resultdoc/resolver-gzip';
