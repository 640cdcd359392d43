/** Germany's NUTS1 states and NUTS2 regions, with rough numbers of residents in thousands. Only their ratios are used. */
export const GERMANY: Record<string, Record<string, number>> = {
  DE1: { DE11: 4150, DE12: 2810, DE13: 2280, DE14: 1870 },
  DE2: { DE21: 4720, DE22: 1250, DE23: 1110, DE24: 1060, DE25: 1780, DE26: 1320, DE27: 1910 },
  DE3: { DE30: 3660 },
  DE4: { DE40: 2530 },
  DE5: { DE50: 680 },
  DE6: { DE60: 1850 },
  DE7: { DE71: 4030, DE72: 1050, DE73: 1220 },
  DE8: { DE80: 1610 },
  DE9: { DE91: 1590, DE92: 2150, DE93: 1720, DE94: 2540 },
  DEA: { DEA1: 5200, DEA2: 4480, DEA3: 2620, DEA4: 2050, DEA5: 3570 },
  DEB: { DEB1: 1500, DEB2: 530, DEB3: 2060 },
  DEC: { DEC0: 980 },
  DED: { DED2: 1590, DED4: 1410, DED5: 1050 },
  DEE: { DEE0: 2180 },
  DEF: { DEF0: 2910 },
  DEG: { DEG0: 2120 },
};
