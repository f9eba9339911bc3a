export * from '@resultdoc/bullmq';
