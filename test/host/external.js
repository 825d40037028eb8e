/**
 * The `window.external` that Excel for Windows gives a task pane. This script runs in the pane's own realm, before
 * Office.js. `execute` takes a request's JSON to the host and promises its reply.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
function installExternal(window, { apiSet, platform, version, language, theme, sharedRuntime }, execute) {
  const RICH_API_CALL = 93;
  const RICH_API_EVENT = 33;
  const SHARED_RUNTIME_WITH_FUNCTIONS = 3;
  const NOT_SUPPORTED = 5000;
  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const handlers = new Map();

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "simplex",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => language,
    GetAppDataLocale: () => language,
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetHostFullVersion: () => version,
    GetSupportedMatrix: () =>
      JSON.stringify({
        ExcelApi: apiSet,
        ...(sharedRuntime !== "none" && { SharedRuntime: "1.1", CustomFunctions: "1.6" }),
      }),
    GetInitialDisplayMode: () => (sharedRuntime === "hidden" ? 1 : 2),
    GetSettings: () => ({ Read() {} }),
    GetOfficeThemeInfo: () => JSON.stringify(theme),
  };

  const external = {
    GetHostInfo: () =>
      "Excel$Win32$16.01$en-US$$$disableLogging$" + (sharedRuntime === "none" ? 0 : SHARED_RUNTIME_WITH_FUNCTIONS),
    GetLoggingAllowed: () => false,
    GetContext() {
      // The other platforms have transports of their own, so Office.js is told only what to call this one.
      window.OfficeExt.HostName.Host.getInstance().platformRemappings.win32 = platform;
      return context;
    },
    async Execute(id, parameters, callback) {
      const reply = id === RICH_API_CALL ? await execute(parameters[0][4]) : { status: NOT_SUPPORTED };
      callback(safeArray("body" in reply ? [0, safeArray([200, [], reply.body])] : [reply.status, ""]));
    },
    RegisterEvent(id, _target, handler, callback) {
      handlers.set(id, handler);
      callback(safeArray([0]));
    },
    UnregisterEvent(id, _target, callback) {
      handlers.delete(id);
      callback(safeArray([0]));
    },
    deliver(entries) {
      handlers.get(RICH_API_EVENT)?.(RICH_API_EVENT, safeArray(entries.map(safeArray)));
    },
  };
  Object.defineProperty(window, "external", { value: external, configurable: true });
}
