/**
 * For every child process. On Windows it gets a console of its own with no window, so nothing flashes up, and the
 * user's Ctrl+C reaches only the parent. That holds only while it is not `detached` and inherits no standard stream.
 */
export const OUT_OF_SIGHT = { windowsHide: true };
