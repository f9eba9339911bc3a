import { defineConfig } from 'resultdoc/cli';

export default defineConfig({
  output: 'out/orders',
  chain: ['receipts.xsl'],
  params: { currency: 'EUR' },
  validate: 'order.xsd',
  dedupe: 'identical',
  routes: [{ glob: '*.txt', to: 'out/receipts.zip' }],
});
