export * from '@resultdoc/resolver-dedupe';
