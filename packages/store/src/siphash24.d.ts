declare module 'siphash24' {
  export default function siphash24(
    data: Uint8Array,
    key: Uint8Array,
    out: Uint8Array,
    unchecked: true,
  ): Uint8Array;
}
