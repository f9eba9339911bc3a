export * from '@resultdoc/xsd';
