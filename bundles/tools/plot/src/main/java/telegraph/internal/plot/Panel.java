package telegraph.internal.plot;

/** One panel of a figure. */
public sealed interface Panel permits Chart, HeatMap {}
