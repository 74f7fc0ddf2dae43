// The package has no types of its own. These cover what is used of it.
declare module "gltf-validator" {
  interface Report {
    issues: { numErrors: number; messages: { code: string; severity: number }[] };
    info: { extensionsRequired?: string[]; resources: { storage: string }[]; totalTriangleCount: number };
  }
  export function validateBytes(data: Uint8Array): Promise<Report>;
}
