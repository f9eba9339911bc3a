export * from '@resultdoc/compact-map';
