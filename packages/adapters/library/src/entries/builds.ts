export * from '@resultdoc/builds';
