export * from '@resultdoc/testkit';
