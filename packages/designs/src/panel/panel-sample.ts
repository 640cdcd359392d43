/** The samples of all periods of a rotating panel. */
export interface PanelSample {
  readonly kind: "panel";
  readonly serial: number;
}
