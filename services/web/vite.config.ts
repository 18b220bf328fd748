import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'warn',
  // The content security policy allows no inline asset.
  build: { outDir: '../../dist/web', emptyOutDir: true, assetsInlineLimit: 0 },
});
