// In place of the JDK's script, whose licence is the GPL. The pages call this to load a search,
// which they do without.
function loadScripts() {}
