// What npm runs before it packs this package, or installs it from git: the bundle, and its types.
// pnpm runs it too whenever it installs the workspace, which is the first step of the set-up itself.
const isWorkspaceInstall = process.env.npm_config_user_agent?.startsWith("pnpm/") && process.env.npm_command !== "pack";
if (!process.env.SURVEYSIM_SETTING_UP && !isWorkspaceInstall) {
  await import("./setup.mjs");
  await import("./build-types.mjs");
}
