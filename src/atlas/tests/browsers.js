// Starts a browser on a new profile, with no updates, no telemetry and no way to look up a host.
import puppeteer from "puppeteer-core";

const chromium = {
  browser: "chrome",
  pipe: true,
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-smooth-scrolling",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ^NOTFOUND",
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ],
};

/** Firefox's toolbars, its history and its helper processes take a fifth of its time. */
const frugal = {
  "browser.newtabpage.enabled": false,
  "browser.sessionstore.interval": 3_600_000,
  "dom.ipc.processCount": 1,
  "extensions.webextensions.remote": false,
  "fission.autostart": false,
  "layers.gpu-process.enabled": false,
  "network.process.enabled": false,
  "places.history.enabled": false,
};

const firefox = {
  browser: "firefox",
  args: ["--kiosk"],
  // Without these a release of Firefox ignores services.settings.server, and may go online.
  env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1", MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1" },
  extraPrefsFirefox: {
    ...frugal,
    "app.normandy.enabled": false,
    "app.update.disabledForTesting": true,
    "browser.newtab.preload": false,
    "browser.region.network.url": "",
    "datareporting.healthreport.uploadEnabled": false,
    "datareporting.usage.uploadEnabled": false,
    "dom.ipc.processPrelaunch.enabled": false,
    "dom.push.connection.enabled": false,
    "extensions.systemAddon.update.enabled": false,
    "general.smoothScroll": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.dns.disabled": true,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "telemetry.fog.test.localhost_port": -1,
    "toolkit.telemetry.enabled": false,
    "toolkit.telemetry.server": "",
  },
};

/** `name` is chromium or firefox. */
export const launch = (name, executablePath) =>
  puppeteer.launch({
    ...{ chromium, firefox }[name],
    executablePath,
    networkEnabled: false,
    timeout: 120_000,
  });
