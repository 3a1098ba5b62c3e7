export const CALL_CHANNEL = 'dueline:call';
export const EVENT_CHANNEL = 'dueline:event';
