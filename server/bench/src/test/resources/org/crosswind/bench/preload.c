/* The comparison loads this library into the C server with LD_PRELOAD. */
#define _DEFAULT_SOURCE
#include <dlfcn.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/types.h>
#include <unistd.h>
#include <wchar.h>

/* The C server asks to listen on every address and has no option for that. This gives it loopback. */
int bind(int descriptor, const struct sockaddr *address, socklen_t length) {
  if (address->sa_family == AF_INET) {
    struct sockaddr_in local = *(const struct sockaddr_in *)address;
    local.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    return syscall(SYS_bind, descriptor, &local, sizeof local);
  }
  if (address->sa_family == AF_INET6) {
    struct sockaddr_in6 local = *(const struct sockaddr_in6 *)address;
    local.sin6_addr = in6addr_loopback;
    return syscall(SYS_bind, descriptor, &local, sizeof local);
  }
  return syscall(SYS_bind, descriptor, address, length);
}

/*
 * Python 3.11 removed this function, and Debian 12's Python plugin does not load without it. The C
 * server would then run none of the stock world's scripts, and so do less work than Crosswind.
 */
void *PyUnicode_EncodeRawUnicodeEscape(const wchar_t *characters, ssize_t count) {
  /* Python is not there until the plugin has been loaded, so its functions are looked up now. */
  void *(*make)(const wchar_t *, ssize_t) = dlsym(RTLD_DEFAULT, "PyUnicode_FromWideChar");
  void *(*escape)(void *) = dlsym(RTLD_DEFAULT, "PyUnicode_AsRawUnicodeEscapeString");
  void *string = make && escape ? make(characters, count) : NULL;
  return string ? escape(string) : NULL;
}
