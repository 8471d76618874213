// expect: accepted
// says: all positions (from 1)
// says: judged by their effect
#include <stdio.h>
#include <string.h>
char vb[50000], mau[400];
int dich[256], so_lan;
void main() {
    printf("Nhap van ban: "); gets(vb);
    printf("Nhap mau: "); gets(mau);
    int n = strlen(vb), m = strlen(mau);
    for (int c = 0; c < 256; c++) dich[c] = m;
    for (int i = 0; i < m - 1; i++) dich[(unsigned char)mau[i]] = m - 1 - i;
    for (int s = 0; s + m <= n; s += dich[(unsigned char)vb[s + m - 1]]) {
        int j = m - 1;
        while (j >= 0 && mau[j] == vb[s + j]) j--;
        if (j < 0) printf("Xuat hien tai vi tri %d\n", s + 1), so_lan++;
    }
    if (!so_lan) puts("Khong tim thay");
}
