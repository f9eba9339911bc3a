export * from '@resultdoc/core';
