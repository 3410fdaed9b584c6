// Linked with --wrap=main, this runs a program on a thread with the C library's default stack.
#include <pthread.h>

#include <cstddef>
#include <cstdio>
#include <thread>

int wrapped_main(int count, char** words) asm("__real_main");
int wrapper(int count, char** words) asm("__wrap_main");

int wrapper(int count, char** words) {
  pthread_attr_t defaults;
  std::size_t size = 0;
  pthread_attr_init(&defaults);
  pthread_attr_getstacksize(&defaults, &size);
  pthread_attr_destroy(&defaults);
  std::printf("on a thread with a stack of %zu KB\n", size >> 10);

  int status = 0;
  std::thread([&] { status = wrapped_main(count, words); }).join();
  return status;
}
