#include <stdio.h>

int main(void)
{
    return puts("swarf " SWARF_VERSION) < 0;
}
