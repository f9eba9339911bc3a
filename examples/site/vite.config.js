import resultdoc from 'resultdoc/vite';

export default { plugins: [resultdoc()], build: { outDir: 'out' } };
