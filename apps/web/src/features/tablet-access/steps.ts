interface DeviceSteps {
  /** Once the certificate's code is scanned. */
  trust: string[];
  /** Once the app's code is scanned. */
  install: string;
}

export const DEVICE_STEPS: Record<string, DeviceSteps> = {
  iPad: {
    trust: [
      'Open the link in Safari, and tap Allow.',
      'In Settings, tap Profile Downloaded. Under More Details, compare the SHA-256 fingerprint. Tap Install.',
      'In Settings → General → About → Certificate Trust Settings, turn on full trust for Castbook.',
    ],
    install: 'In Safari, tap Share, then Add to Home Screen.',
  },
  Android: {
    trust: [
      'Open the link in Chrome, and keep the file.',
      'In Settings, search for “CA certificate”, tap Install anyway, and pick castbook.crt.',
      'Under Trusted credentials → User, open Castbook and compare the SHA-256 fingerprint. If it differs, remove it.',
    ],
    install: 'In Chrome’s menu, tap Add to Home screen, then Install.',
  },
};
