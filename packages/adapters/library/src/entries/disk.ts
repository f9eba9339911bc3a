export * from '@resultdoc/disk';
