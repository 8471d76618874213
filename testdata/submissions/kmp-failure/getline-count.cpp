// expect: accepted
// says: the count of the matches
#include <bits/stdc++.h>
using namespace std;
int pi_[1000005];
void computePi(string p){ pi_[1]=0; int k=0;
  for(int q=2;q<p.length();q++){ while(k>0&&p[k+1]!=p[q]) k=pi_[k]; if(p[k+1]==p[q]) k++; pi_[q]=k; } }
int kmp(string P,string T){ P="-"+P; T="-"+T; computePi(P); int cnt=0,N=T.length()-1,M=P.length()-1,q=0;
  for(int i=1;i<=N;i++){ while(q>0&&P[q+1]!=T[i]) q=pi_[q]; if(P[q+1]==T[i]) q++; if(q==M){cnt++;q=pi_[q];} }
  return cnt; }
int main(){ string P,T; getline(cin,P); getline(cin,T); cout<<kmp(P,T); }
