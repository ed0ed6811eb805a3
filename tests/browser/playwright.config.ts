import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../../src/tooling/chromium.mjs';

/** Chromium's own toolbar and a software GPU slow every page load. The list replaces Playwright's, so repeats it. */
const FEATURES_OFF =
  `WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup PreloadTopChromeWebUI InitialWebUI WebUIReloadButton
  AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades HttpsFirstBalancedModeAutoEnable LensOverlay
  MediaRouter PaintHolding SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning OptimizationHints
  NetworkTimeServiceQuerying AimEnabled PreconnectToSearch Translate`.split(/\s+/);
const LEAN_FLAGS = [`--disable-features=${FEATURES_OFF}`, '--disable-gpu', '--disable-software-rasterizer'];

export default defineConfig({
  outputDir: '../../test-results',
  globalSetup: './support/serve.ts',
  reporter: 'list',
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // Generous, so that a slow machine is no failure: speed is the benchmark's business.
  timeout: 240_000,
  expect: { timeout: 90_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    launchOptions: { executablePath: findChromium(), args: [...QUIET_FLAGS, ...LEAN_FLAGS] },
  },
});
