/** The files that Next also parses as they are on disk, to find their settings. */
export const routeFiles =
  /(^|[\\/])(app[\\/](.*[\\/])?(page|layout|route|default|template|loading|(global-)?(error|not-found)|forbidden|unauthorized|sitemap|robots|manifest|(apple-)?icon\d?|(opengraph|twitter)-image\d?)|pages[\\/].*|middleware|proxy)\.tsx?$/
