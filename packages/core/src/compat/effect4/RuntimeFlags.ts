export const RuntimeMetrics = "RuntimeMetrics"
