export * from 'resultdoc/cli';
