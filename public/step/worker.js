importScripts('occt-import-js-worker.js');
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  postMessage({ success: false });
});
