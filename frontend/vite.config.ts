import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

// `npm run dev` expects `paretoshop serve` here.
const server = { target: "http://127.0.0.1:8000" };

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: "../backend/paretoshop/static",
    emptyOutDir: true,
    assetsInlineLimit: 0, // the content security policy refuses fonts in data: addresses
    cssCodeSplit: false, // so that no screen's look depends on which were opened before
  },
  server: { proxy: { "/api": server, "/vendor": server } },
});
