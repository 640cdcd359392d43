import { targetOptions } from "@surveysim/populations/areas/area-target";
import { panelTargetOptions } from "@surveysim/populations/panel/panel-target";
import { targetSchema } from "@surveysim/populations/units/target-specification";
import { parameterTarget } from "@surveysim/study/bind-targets";
import { z } from "zod";

/** A target of any kind of population. */
export const targetKeys = z.union([targetSchema, targetOptions, panelTargetOptions, parameterTarget]);
