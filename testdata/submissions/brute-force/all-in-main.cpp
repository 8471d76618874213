// expect: accepted
// says: it reads the pattern and the text, and then prints the count
#include <bits/stdc++.h>
using namespace std;
int main(){ string P,T; getline(cin,P); getline(cin,T); int cnt=0,N=T.size(),M=P.size();
 for(int s=0;s<=N-M;s++){int j=0; while(j<M&&T[s+j]==P[j]) j++; if(j==M) cnt++;} cout<<cnt; }
