export * from '@resultdoc/vite';
export { default } from '@resultdoc/vite';
