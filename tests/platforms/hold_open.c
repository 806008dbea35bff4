// hold_open FILE MILLISECONDS: has a file open as a virus scanner does, so that it cannot be replaced.
// It makes the file "held", and lets go when that is removed, or this long after a temporary file
// has appeared beside it.
#include <stdlib.h>
#include <windows.h>

#define STEP 20

static BOOL exists(const char *pattern) {
  WIN32_FIND_DATAA entry;
  HANDLE search = FindFirstFileA(pattern, &entry);
  return search != INVALID_HANDLE_VALUE && FindClose(search);
}

int main(int count, char **words) {
  HANDLE file = CreateFileA(words[1], GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
  if (file == INVALID_HANDLE_VALUE) return 1;
  CloseHandle(CreateFileA("held", GENERIC_WRITE, 0, NULL, CREATE_NEW, 0, NULL));
  for (int left = atoi(words[2]); left > 0 && exists("held"); Sleep(STEP)) {
    if (exists("*.tmp")) left -= STEP;
  }
  return 0;
}
