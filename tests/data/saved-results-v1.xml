<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>System.Collections.Specialized.OrderedDictionary</T>
      <T>System.Object</T>
    </TN>
    <DCT>
      <En>
        <S N="Key">Analysis</S>
        <Obj N="Value" RefId="1">
          <TN RefId="1">
            <T>CointegrationPS.Analysis.AnalysisResult</T>
            <T>CointegrationPS.Data.Result</T>
            <T>System.Object</T>
          </TN>
          <ToString>Supported. The data support Linear as a long-run relation: its residuals return to their mean (p = 0.0250), and its form is not rejected (p = 0.2000), which does not prove it.</ToString>
          <Props>
            <S N="Outcome">Supported</S>
            <S N="SupportedModel">Linear</S>
            <S N="Reason">The data support Linear as a long-run relation: its residuals return to their mean (p = 0.0250), and its form is not rejected (p = 0.2000), which does not prove it.</S>
            <Obj N="NextSteps" RefId="2">
              <TN RefId="2">
                <T>CointegrationPS.Foundation.NoteCollection</T>
                <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                <T>System.Object</T>
              </TN>
              <LST />
            </Obj>
            <Obj N="Estimates" RefId="3">
              <TN RefId="3">
                <T>CointegrationPS.Foundation.ValueList`1[[CointegrationPS.TimeSeries.Estimation.TermEstimate, CointegrationPS.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
                <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[CointegrationPS.TimeSeries.Estimation.TermEstimate, CointegrationPS.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
                <T>System.Object</T>
              </TN>
              <LST>
                <Obj RefId="4">
                  <TN RefId="4">
                    <T>CointegrationPS.TimeSeries.Estimation.TermEstimate</T>
                    <T>System.Object</T>
                  </TN>
                  <ToString>b0 = -0.117402</ToString>
                  <Props>
                    <S N="Name">b0</S>
                    <Db N="Estimate">-0.11740157702203646</Db>
                    <Db N="StandardError">0.10847816299265273</Db>
                    <Db N="Lower">-0.33719921328073876</Db>
                    <Db N="Upper">0.10239605923666587</Db>
                  </Props>
                </Obj>
                <Obj RefId="5">
                  <TNRef RefId="4" />
                  <ToString>b1 = 0.97904</ToString>
                  <Props>
                    <S N="Name">b1</S>
                    <Db N="Estimate">0.9790404025803618</Db>
                    <Db N="StandardError">0.020208485115150714</Db>
                    <Db N="Lower">0.9380941223508549</Db>
                    <Db N="Upper">1.019986682809869</Db>
                  </Props>
                </Obj>
                <Obj RefId="6">
                  <TNRef RefId="4" />
                  <ToString>Z1 = 1.0118</ToString>
                  <Props>
                    <S N="Name">Z1</S>
                    <Db N="Estimate">1.0118014686217096</Db>
                    <Db N="StandardError">0.01936467059441339</Db>
                    <Db N="Lower">0.9725649190143131</Db>
                    <Db N="Upper">1.0510380182291061</Db>
                  </Props>
                </Obj>
              </LST>
            </Obj>
            <Db N="HalfLife">0.5542136861500521</Db>
            <S N="Verdict">Supported. The data support Linear as a long-run relation: its residuals return to their mean (p = 0.0250), and its form is not rejected (p = 0.2000), which does not prove it.</S>
            <S N="SelectedModel">Linear</S>
            <Obj N="Cautions" RefId="7">
              <TNRef RefId="2" />
              <LST>
                <S>Caution: X looks stationary (ADF p = 0.0008), and these tests assume that it wanders.</S>
                <S>Caution: the methods disagree; Linear is rejected by portmanteau.</S>
              </LST>
            </Obj>
            <B N="XLooksStationary">true</B>
            <B N="ResidualsLookNonstationary">false</B>
            <B N="MethodsDisagree">true</B>
            <Db N="Alpha">0.05</Db>
            <I32 N="Draws">39</I32>
            <I64 N="Seed">1</I64>
            <Obj N="Models" RefId="8">
              <TN RefId="5">
                <T>CointegrationPS.Foundation.ValueList`1[[CointegrationPS.Analysis.ModelAnalysis, CointegrationPS.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
                <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[CointegrationPS.Analysis.ModelAnalysis, CointegrationPS.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
                <T>System.Object</T>
              </TN>
              <LST>
                <Obj RefId="9">
                  <TN RefId="6">
                    <T>CointegrationPS.Analysis.ModelAnalysis</T>
                    <T>System.Object</T>
                  </TN>
                  <ToString>Linear (form p = 0.2000, relation p = 0.0250)</ToString>
                  <Props>
                    <S N="Group">=Aland</S>
                    <S N="Model">Linear</S>
                    <S N="Equation">Y = -0.117402 + 0.97904*X + 1.0118*Z1</S>
                    <Db N="PValue">0.825</Db>
                    <Db N="AdjustedPValue">0.825</Db>
                    <B N="Reject">false</B>
                    <Obj N="Fit" RefId="10">
                      <TN RefId="7">
                        <T>CointegrationPS.TimeSeries.Estimation.RegressionResult</T>
                        <T>CointegrationPS.Data.Result</T>
                        <T>System.Object</T>
                      </TN>
                      <ToString>Y = -0.117402 + 0.97904*X + 1.0118*Z1</ToString>
                      <Props>
                        <S N="Model">Linear</S>
                        <S N="Estimator">FullyModified</S>
                        <S N="Equation">Y = -0.117402 + 0.97904*X + 1.0118*Z1</S>
                        <Obj N="ParameterNames" RefId="11">
                          <TN RefId="8">
                            <T>CointegrationPS.Foundation.ValueList`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                            <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                            <T>System.Object</T>
                          </TN>
                          <LST>
                            <S>b0</S>
                            <S>b1</S>
                            <S>Z1</S>
                          </LST>
                        </Obj>
                        <Obj N="Coefficients" RefId="12">
                          <TN RefId="9">
                            <T>CointegrationPS.Foundation.ValueList`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                            <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.Double, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
                            <T>System.Object</T>
                          </TN>
                          <LST>
                            <Db>-0.11740157702203646</Db>
                            <Db>0.9790404025803618</Db>
                            <Db>1.0118014686217096</Db>
                          </LST>
                        </Obj>
                        <Ref N="Terms" RefId="3" />
                        <Obj N="StandardErrors" RefId="13">
                          <TNRef RefId="9" />
                          <LST>
                            <Db>0.10847816299265273</Db>
                            <Db>0.020208485115150714</Db>
                            <Db>0.01936467059441339</Db>
                          </LST>
                        </Obj>
                        <Db N="ResidualSumOfSquares">1.7392007614430858</Db>
                        <Db N="RSquared">0.9986081138059185</Db>
                        <B N="Converged">true</B>
                        <Db N="Alpha">0.05</Db>
                        <Nil N="TurningPoint" />
                        <Nil N="TurningPointLower" />
                        <Nil N="TurningPointUpper" />
                        <Nil N="TurningPointInRange" />
                        <Nil N="TurningPointLevel" />
                        <Obj N="TurningPoints" RefId="14">
                          <TN RefId="10">
                            <T>CointegrationPS.Foundation.ValueList`1[[CointegrationPS.TimeSeries.Estimation.TurningPoint, CointegrationPS.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
                            <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[CointegrationPS.TimeSeries.Estimation.TurningPoint, CointegrationPS.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
                            <T>System.Object</T>
                          </TN>
                          <LST />
                        </Obj>
                        <Db N="LongRunBandwidth">1.5194469235662669</Db>
                        <Nil N="Lead" />
                        <Nil N="Lag" />
                        <Obj N="Fitted" RefId="15">
                          <TNRef RefId="9" />
                          <LST>
                            <Db>0.7107928920212352</Db>
                            <Db>-2.8347057976724592</Db>
                            <Db>-3.4912301469804587</Db>
                            <Db>-5.0005177725304275</Db>
                            <Db>-4.809263386017278</Db>
                            <Db>-7.442627782964261</Db>
                            <Db>-7.520074777071625</Db>
                            <Db>-9.602419328553443</Db>
                            <Db>-11.632745182617356</Db>
                            <Db>-14.400549802334222</Db>
                            <Db>-14.985001391506803</Db>
                            <Db>-16.209052903435794</Db>
                            <Db>-14.162886312375612</Db>
                            <Db>-15.509544348906367</Db>
                            <Db>-17.081195364661713</Db>
                            <Db>-18.705065892759116</Db>
                            <Db>-19.40831452181572</Db>
                            <Db>-19.109720810602518</Db>
                            <Db>-16.50722283919667</Db>
                            <Db>-16.560563616417546</Db>
                            <Db>-20.178750336775586</Db>
                            <Db>-19.033554668813373</Db>
                            <Db>-17.17963119714907</Db>
                            <Db>-17.451462775055795</Db>
                            <Db>-17.345412424881843</Db>
                            <Db>-19.3217977489099</Db>
                            <Db>-17.785686188928118</Db>
                            <Db>-20.242053270257117</Db>
                            <Db>-20.278022871801646</Db>
                            <Db>-20.503826265817523</Db>
                            <Db>-19.497777025326876</Db>
                            <Db>-19.96866550417535</Db>
                            <Db>-19.02507325771799</Db>
                            <Db>-18.707337141407944</Db>
                            <Db>-18.913772385774948</Db>
                            <Db>-17.4753109620163</Db>
                            <Db>-17.24606146482767</Db>
                            <Db>-18.662453198709493</Db>
                            <Db>-18.889492319808042</Db>
                            <Db>-14.153043841429941</Db>
                          </LST>
                        </Obj>
                        <Obj N="Residuals" RefId="16">
                          <TNRef RefId="9" />
                          <LST>
                            <Db>0.36224745894134847</Db>
                            <Db>-0.004515056418445962</Db>
                            <Db>-0.2514958413348145</Db>
                            <Db>-0.08209879202664094</Db>
                            <Db>-0.05177964035269689</Db>
                            <Db>-0.1908798772820175</Db>
                            <Db>-0.10018382464823983</Db>
                            <Db>-0.05138660613979873</Db>
                            <Db>-0.176793450337426</Db>
                            <Db>-0.255561064732742</Db>
                            <Db>-0.1635589999067797</Db>
                            <Db>-0.16189845468061037</Db>
                            <Db>0.28525979776579113</Db>
                            <Db>0.1789648221625697</Db>
                            <Db>-0.05409446725672851</Db>
                            <Db>-0.12443106354812628</Db>
                            <Db>0.005500910890837929</Db>
                            <Db>0.10230824061633825</Db>
                            <Db>0.333279724005795</Db>
                            <Db>-0.21381744669933056</Db>
                            <Db>-0.2717234600372578</Db>
                            <Db>-0.15633371105342064</Db>
                            <Db>0.5306146251247625</Db>
                            <Db>0.006462082134241598</Db>
                            <Db>0.05913176788699559</Db>
                            <Db>-0.3873747556624849</Db>
                            <Db>0.03199588874474557</Db>
                            <Db>-0.04673632342341705</Db>
                            <Db>0.03983967757084983</Db>
                            <Db>0.3098205228999831</Db>
                            <Db>0.22101106481416366</Db>
                            <Db>-0.10781351026198394</Db>
                            <Db>0.056569179992834506</Db>
                            <Db>-0.22945715923006205</Db>
                            <Db>0.1379021728762737</Db>
                            <Db>0.29304907346314835</Db>
                            <Db>0.023066562978119265</Db>
                            <Db>-0.2730350344024792</Db>
                            <Db>-0.3257161966816611</Db>
                            <Db>-0.030792415759909986</Db>
                          </LST>
                        </Obj>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="17">
                          <TNRef RefId="2" />
                          <LST />
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="18">
                            <TN RefId="11">
                              <T>System.String[][]</T>
                              <T>System.Array</T>
                              <T>System.Object</T>
                            </TN>
                            <LST>
                              <Obj RefId="19">
                                <TN RefId="12">
                                  <T>System.String[]</T>
                                  <T>System.Array</T>
                                  <T>System.Object</T>
                                </TN>
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"RegressionResult","Model":"Linear","Estimator":"FullyModified","ParameterNames":["b0","b1","Z1"],"Terms":[{"$type":"TermEstimate","Name":"b0","Estimate":-0.11740157702203646,"StandardError":0.10847816299265273,"Lower":-0.33719921328073876,"Upper":0.10239605923666587},{"$type":"TermEstimate","Name":"b1","Estimate":0.9790404025803618,"StandardError":0.020208485115150714,"Lower":0.9380941223508549,"Upper":1.019986682809869},{"$type":"TermEstimate","Name":"Z1","Estimate":1.0118014686217096,"StandardError":0.01936467059441339,"Lower":0.9725649190143131,"Upper":1.0510380182291061}],"StandardErrors":[0.10847816299265273,0.020208485115150714,0.01936467059441339],"ResidualSumOfSquares":1.7392007614430858,"RSquared":0.9986081138059185,"Alpha":0.05,"TurningPoints":[],"LongRunBandwidth":1.5194469235662669,"Lead":null,"Lag":null,"Fitted":[0.7107928920212352,-2.8347057976724592,-3.4912301469804587,-5.0005177725304275,-4.809263386017278,-7.442627782964261,-7.520074777071625,-9.602419328553443,-11.632745182617356,-14.400549802334222,-14.985001391506803,-16.209052903435794,-14.162886312375612,-15.509544348906367,-17.081195364661713,-18.705065892759116,-19.40831452181572,-19.109720810602518,-16.50722283919667,-16.560563616417546,-20.178750336775586,-19.033554668813373,-17.17963119714907,-17.451462775055795,-17.345412424881843,-19.3217977489099,-17.785686188928118,-20.242053270257117,-20.278022871801646,-20.503826265817523,-19.497777025326876,-19.96866550417535,-19.02507325771799,-18.707337141407944,-18.913772385774948,-17.4753109620163,-17.24606146482767,-18.662453198709493,-18.889492319808042,-14.153043841429941],"Residuals":[0.36224745894134847,-0.004515056418445962,-0.2514958413348145,-0.08209879202664094,-0.05177964035269689,-0.1908798772820175,-0.10018382464823983,-0.05138660613979873,-0.176793450337426,-0.255561064732742,-0.1635589999067797,-0.16189845468061037,0.28525979776579113,0.1789648221625697,-0.05409446725672851,-0.12443106354812628,0.005500910890837929,0.10230824061633825,0.333279724005795,-0.21381744669933056,-0.2717234600372578,-0.15633371105342064,0.5306146251247625,0.006462082134241598,0.05913176788699559,-0.3873747556624849,0.03199588874474557,-0.04673632342341705,0.03983967757084983,0.3098205228999831,0.22101106481416366,-0.10781351026198394,0.056569179992834506,-0.22945715923006205,0.1379021728762737,0.29304907346314835,0.023066562978119265,-0.2730350344024792,-0.3257161966816611,-0.030792415759909986],"FittedModel":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.80826877131668,2.926676825644537],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[1.0118014686217096]},"OwnNotes":[],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Obj RefId="20">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[{"Name":"Z1","Values":[0.41519562929634835,-1.5464238954900944,-1.1765210407134725,-1.0288211193414563,-0.7381839931322125,-1.8490088385895678,-1.8357017170604168,-2.8365810439425623,-3.9997837338408493,-4.873014403289747,-5.316679522920712,-6.3275521633176846,-5.03542938730935,-5.875416923475386,-6.318711946121843,-8.333217077553218,-9.065957089130862,-8.67429771912945,-7.056997090869374,-6.361777771245893,-7.956747655848837,-7.0053131624413005,-6.292756749192326,-6.676023951201941,-7.08022474941016,-8.27813493501962,-8.304218609018758,-8.631469143279372,-8.43567305554032,-9.259279428498926,-9.053696527049166,-10.087958270497762,-9.641003248892218,-9.103112701671135,-8.943972453594652,-8.058568903903572,-7.667994652573636,-8.554429775333338,-8.83732983867641,-5.127389942354654]}]}}</S>
                                </LST>
                              </Obj>
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                    <Obj N="SnuBootstrap" RefId="21">
                      <TN RefId="13">
                        <T>CointegrationPS.Specification.KernelTestResult</T>
                        <T>CointegrationPS.Specification.SpecificationResult</T>
                        <T>CointegrationPS.Data.TestResult</T>
                        <T>CointegrationPS.Data.Result</T>
                        <T>System.Object</T>
                      </TN>
                      <ToString>Snu: statistic -0.891509, p = 0.8250, not rejected</ToString>
                      <Props>
                        <Db N="CriticalValueLow">-2.2634422301185975</Db>
                        <Db N="Centre">-0.9884414125129666</Db>
                        <Db N="Bandwidth">0.8740859855881912</Db>
                        <S N="BandwidthRule">Spread</S>
                        <Db N="BandwidthExponent">0.3333333333333333</Db>
                        <Nil N="BlockSize" />
                        <Nil N="BlockCount" />
                        <Nil N="BlockBandwidth" />
                        <Nil N="Residual" />
                        <Nil N="FitScope" />
                        <I32 N="Draws">39</I32>
                        <I64 N="Seed">1</I64>
                        <I32 N="Undefined">0</I32>
                        <I32 N="RegressorOrder">1</I32>
                        <I32 N="ErrorOrder">3</I32>
                        <I32 N="CrossOrder">0</I32>
                        <I32 N="SplineKnots">0</I32>
                        <Nil N="Bias" />
                        <Nil N="BiasBlockSizeLow" />
                        <Nil N="BiasBlockSizeHigh" />
                        <Nil N="D" />
                        <Nil N="Lambda" />
                        <Nil N="LambdaExponent" />
                        <Nil N="WeightRangeLow" />
                        <Nil N="WeightRangeHigh" />
                        <Nil N="BlockStatistics" />
                        <Obj N="BootstrapStatistics" RefId="22">
                          <TNRef RefId="9" />
                          <LST>
                            <Db>-1.1283911196632013</Db>
                            <Db>-0.8234409164630854</Db>
                            <Db>0.6149795895840366</Db>
                            <Db>-0.1741277371356321</Db>
                            <Db>-0.6301795992064625</Db>
                            <Db>-0.2890513872115524</Db>
                            <Db>-0.975593484311918</Db>
                            <Db>-1.6058259973822382</Db>
                            <Db>-0.9067493034655453</Db>
                            <Db>-0.9527202666935021</Db>
                            <Db>-1.526763276068603</Db>
                            <Db>-1.086438814873996</Db>
                            <Db>-0.5990109825690791</Db>
                            <Db>-1.027027687127553</Db>
                            <Db>-0.9005015697065768</Db>
                            <Db>-1.5772075609195915</Db>
                            <Db>-0.6821191446550794</Db>
                            <Db>-1.6567273423547453</Db>
                            <Db>-1.3572184174854898</Db>
                            <Db>-1.4027899260628012</Db>
                            <Db>-0.9948506329147546</Db>
                            <Db>-1.357546474345999</Db>
                            <Db>-1.185807908530785</Db>
                            <Db>-0.3443599540664374</Db>
                            <Db>-1.3658379631592468</Db>
                            <Db>-1.5925250516825562</Db>
                            <Db>-0.9498109882973993</Db>
                            <Db>-1.5742696016768003</Db>
                            <Db>0.28655940509266453</Db>
                            <Db>-1.5572952656978525</Db>
                            <Db>-0.817557235952334</Db>
                            <Db>-0.8591547332722504</Db>
                            <Db>-1.106589182937875</Db>
                            <Db>-0.8596953807773999</Db>
                            <Db>-1.3839895032972234</Db>
                            <Db>-0.7584005569626626</Db>
                            <Db>-1.2995923490691121</Db>
                            <Db>-1.3031895868977377</Db>
                            <Db>-0.8383971797873112</Db>
                          </LST>
                        </Obj>
                        <S N="Equation">Y = -0.095743 + 0.995157*X + 0.995369*Z1</S>
                        <S N="Test">Snu</S>
                        <S N="Model">Linear</S>
                        <S N="Method">Bootstrap</S>
                        <Db N="Statistic">-0.8915086459888973</Db>
                        <Db N="PValue">0.825</Db>
                        <Db N="Alpha">0.05</Db>
                        <B N="Reject">false</B>
                        <Db N="CriticalValue">0.28655940509266453</Db>
                        <S N="PValueText">0.8250</S>
                        <S N="NullHypothesis">Y is a straight line in X (with Z1), plus stationary error.</S>
                        <S N="Conclusion">Not rejected at the 5% level (p = 0.8250): the data are compatible with the hypothesis that Y is a straight line in X (with Z1), plus stationary error, which does not prove it.</S>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="23">
                          <TNRef RefId="2" />
                          <LST />
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="24">
                            <TNRef RefId="11" />
                            <LST>
                              <Obj RefId="25">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"KernelTestResult","CriticalValueLow":-2.2634422301185975,"Centre":-0.9884414125129666,"Bandwidth":0.8740859855881912,"BandwidthRule":"Spread","BandwidthExponent":0.3333333333333333,"BlockSize":null,"BlockCount":null,"BlockBandwidth":null,"Residual":null,"FitScope":null,"Draws":39,"Seed":1,"Undefined":0,"RegressorOrder":1,"ErrorOrder":3,"CrossOrder":0,"SplineKnots":0,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":null,"BootstrapStatistics":[-1.1283911196632013,-0.8234409164630854,0.6149795895840366,-0.1741277371356321,-0.6301795992064625,-0.2890513872115524,-0.975593484311918,-1.6058259973822382,-0.9067493034655453,-0.9527202666935021,-1.526763276068603,-1.086438814873996,-0.5990109825690791,-1.027027687127553,-0.9005015697065768,-1.5772075609195915,-0.6821191446550794,-1.6567273423547453,-1.3572184174854898,-1.4027899260628012,-0.9948506329147546,-1.357546474345999,-1.185807908530785,-0.3443599540664374,-1.3658379631592468,-1.5925250516825562,-0.9498109882973993,-1.5742696016768003,0.28655940509266453,-1.5572952656978525,-0.817557235952334,-0.8591547332722504,-1.106589182937875,-0.8596953807773999,-1.3839895032972234,-0.7584005569626626,-1.2995923490691121,-1.3031895868977377,-0.8383971797873112],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Snu","Model":"Linear","Method":"Bootstrap","Statistic":-0.8915086459888973,"PValue":0.825,"Alpha":0.05,"CriticalValue":0.28655940509266453,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Ref RefId="20" />
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                    <Obj N="MhmBootstrap" RefId="26">
                      <TNRef RefId="13" />
                      <ToString>Mhm: statistic 0.0694596, p = 0.5750, not rejected</ToString>
                      <Props>
                        <Nil N="CriticalValueLow" />
                        <Nil N="Centre" />
                        <Db N="Bandwidth">0.8740859855881912</Db>
                        <S N="BandwidthRule">Spread</S>
                        <Db N="BandwidthExponent">0.3333333333333333</Db>
                        <Nil N="BlockSize" />
                        <Nil N="BlockCount" />
                        <Nil N="BlockBandwidth" />
                        <Nil N="Residual" />
                        <Nil N="FitScope" />
                        <I32 N="Draws">39</I32>
                        <I64 N="Seed">1</I64>
                        <I32 N="Undefined">0</I32>
                        <I32 N="RegressorOrder">1</I32>
                        <I32 N="ErrorOrder">3</I32>
                        <I32 N="CrossOrder">0</I32>
                        <I32 N="SplineKnots">0</I32>
                        <Nil N="Bias" />
                        <Nil N="BiasBlockSizeLow" />
                        <Nil N="BiasBlockSizeHigh" />
                        <Nil N="D" />
                        <Nil N="Lambda" />
                        <Nil N="LambdaExponent" />
                        <Nil N="WeightRangeLow" />
                        <Nil N="WeightRangeHigh" />
                        <Nil N="BlockStatistics" />
                        <Obj N="BootstrapStatistics" RefId="27">
                          <TNRef RefId="9" />
                          <LST>
                            <Db>0.10431958265275443</Db>
                            <Db>0.13603695023212345</Db>
                            <Db>0.31731825393636015</Db>
                            <Db>0.19436599341703883</Db>
                            <Db>0.0957187920242043</Db>
                            <Db>0.1860722301870539</Db>
                            <Db>0.04023078911991362</Db>
                            <Db>0.026611779881442636</Db>
                            <Db>0.0804276159984351</Db>
                            <Db>0.08743063153381203</Db>
                            <Db>0.05596223067138858</Db>
                            <Db>0.04889691590815846</Db>
                            <Db>0.12940679016037054</Db>
                            <Db>0.10365969738315814</Db>
                            <Db>0.11473615659573623</Db>
                            <Db>0.040782177342549554</Db>
                            <Db>0.15314053268518094</Db>
                            <Db>0.023912705063835037</Db>
                            <Db>0.020692532603051046</Db>
                            <Db>0.04069148292920791</Db>
                            <Db>0.09163265674721337</Db>
                            <Db>0.04779572575028503</Db>
                            <Db>0.0379988939245885</Db>
                            <Db>0.12194518437616661</Db>
                            <Db>0.06821637082440833</Db>
                            <Db>0.030519818177858826</Db>
                            <Db>0.05388689094633249</Db>
                            <Db>0.0046398910890103695</Db>
                            <Db>0.2533264554735362</Db>
                            <Db>0.012227417890317477</Db>
                            <Db>0.07914803039600662</Db>
                            <Db>0.08515435067014615</Db>
                            <Db>0.08437690392435901</Db>
                            <Db>0.10534906225862317</Db>
                            <Db>0.028148727804387267</Db>
                            <Db>0.12850558455846814</Db>
                            <Db>0.04436014011014104</Db>
                            <Db>0.07758420111029342</Db>
                            <Db>0.11075791518741698</Db>
                          </LST>
                        </Obj>
                        <S N="Equation">Y = -0.095743 + 0.995157*X + 0.995369*Z1</S>
                        <S N="Test">Mhm</S>
                        <S N="Model">Linear</S>
                        <S N="Method">Bootstrap</S>
                        <Db N="Statistic">0.06945963241509343</Db>
                        <Db N="PValue">0.575</Db>
                        <Db N="Alpha">0.05</Db>
                        <B N="Reject">false</B>
                        <Db N="CriticalValue">0.2533264554735362</Db>
                        <S N="PValueText">0.5750</S>
                        <S N="NullHypothesis">Y is a straight line in X (with Z1), plus stationary error.</S>
                        <S N="Conclusion">Not rejected at the 5% level (p = 0.5750): the data are compatible with the hypothesis that Y is a straight line in X (with Z1), plus stationary error, which does not prove it.</S>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="28">
                          <TNRef RefId="2" />
                          <LST />
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="29">
                            <TNRef RefId="11" />
                            <LST>
                              <Obj RefId="30">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"KernelTestResult","CriticalValueLow":null,"Centre":null,"Bandwidth":0.8740859855881912,"BandwidthRule":"Spread","BandwidthExponent":0.3333333333333333,"BlockSize":null,"BlockCount":null,"BlockBandwidth":null,"Residual":null,"FitScope":null,"Draws":39,"Seed":1,"Undefined":0,"RegressorOrder":1,"ErrorOrder":3,"CrossOrder":0,"SplineKnots":0,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":null,"BootstrapStatistics":[0.10431958265275443,0.13603695023212345,0.31731825393636015,0.19436599341703883,0.0957187920242043,0.1860722301870539,0.04023078911991362,0.026611779881442636,0.0804276159984351,0.08743063153381203,0.05596223067138858,0.04889691590815846,0.12940679016037054,0.10365969738315814,0.11473615659573623,0.040782177342549554,0.15314053268518094,0.023912705063835037,0.020692532603051046,0.04069148292920791,0.09163265674721337,0.04779572575028503,0.0379988939245885,0.12194518437616661,0.06821637082440833,0.030519818177858826,0.05388689094633249,0.0046398910890103695,0.2533264554735362,0.012227417890317477,0.07914803039600662,0.08515435067014615,0.08437690392435901,0.10534906225862317,0.028148727804387267,0.12850558455846814,0.04436014011014104,0.07758420111029342,0.11075791518741698],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Mhm","Model":"Linear","Method":"Bootstrap","Statistic":0.06945963241509343,"PValue":0.575,"Alpha":0.05,"CriticalValue":0.2533264554735362,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Ref RefId="20" />
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                    <Obj N="SnuSubsampling" RefId="31">
                      <TNRef RefId="13" />
                      <ToString>Snu: statistic -0.682615, p = 0.9412, not rejected</ToString>
                      <Props>
                        <Db N="CriticalValueLow">-1.0243675462368342</Db>
                        <Nil N="Centre" />
                        <Db N="Bandwidth">0.6022083906771287</Db>
                        <S N="BandwidthRule">Lcv</S>
                        <Nil N="BandwidthExponent" />
                        <I32 N="BlockSize">24</I32>
                        <I32 N="BlockCount">17</I32>
                        <Db N="BlockBandwidth">0.6022083906771287</Db>
                        <S N="Residual">Parametric</S>
                        <S N="FitScope">Block</S>
                        <Nil N="Draws" />
                        <Nil N="Seed" />
                        <I32 N="Undefined">0</I32>
                        <Nil N="RegressorOrder" />
                        <Nil N="ErrorOrder" />
                        <Nil N="CrossOrder" />
                        <Nil N="SplineKnots" />
                        <Nil N="Bias" />
                        <Nil N="BiasBlockSizeLow" />
                        <Nil N="BiasBlockSizeHigh" />
                        <Nil N="D" />
                        <Nil N="Lambda" />
                        <Nil N="LambdaExponent" />
                        <Nil N="WeightRangeLow" />
                        <Nil N="WeightRangeHigh" />
                        <Obj N="BlockStatistics" RefId="32">
                          <TNRef RefId="9" />
                          <LST>
                            <Db>-0.6639668806327945</Db>
                            <Db>-0.7303631429863254</Db>
                            <Db>-0.8435411863425665</Db>
                            <Db>-0.8736430349689261</Db>
                            <Db>-0.8475377188968363</Db>
                            <Db>-0.923414719104098</Db>
                            <Db>-0.9481353891800026</Db>
                            <Db>-0.9890042261469225</Db>
                            <Db>-0.9320676163363997</Db>
                            <Db>-0.7841635711482406</Db>
                            <Db>-0.7640915590413555</Db>
                            <Db>-0.9072543506228077</Db>
                            <Db>-1.0112257207355155</Db>
                            <Db>-1.0243675462368342</Db>
                            <Db>-0.9251915759022128</Db>
                            <Db>-0.7549862862525569</Db>
                            <Db>-0.8904142719418757</Db>
                          </LST>
                        </Obj>
                        <Nil N="BootstrapStatistics" />
                        <S N="Equation">Y = -0.095743 + 0.995157*X + 0.995369*Z1</S>
                        <S N="Test">Snu</S>
                        <S N="Model">Linear</S>
                        <S N="Method">Subsampling</S>
                        <Db N="Statistic">-0.6826150653691853</Db>
                        <Db N="PValue">0.9411764705882353</Db>
                        <Db N="Alpha">0.05</Db>
                        <B N="Reject">false</B>
                        <Db N="CriticalValue">1.0243675462368342</Db>
                        <S N="PValueText">0.9412</S>
                        <S N="NullHypothesis">Y is a straight line in X (with Z1), plus stationary error.</S>
                        <S N="Conclusion">Not rejected at the 5% level (p = 0.9412): the data are compatible with the hypothesis that Y is a straight line in X (with Z1), plus stationary error, which does not prove it.</S>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="33">
                          <TNRef RefId="2" />
                          <LST>
                            <S>There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.</S>
                            <S>Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable.</S>
                          </LST>
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="34">
                            <TNRef RefId="11" />
                            <LST>
                              <Obj RefId="35">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"KernelTestResult","CriticalValueLow":-1.0243675462368342,"Centre":null,"Bandwidth":0.6022083906771287,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":24,"BlockCount":17,"BlockBandwidth":0.6022083906771287,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[-0.6639668806327945,-0.7303631429863254,-0.8435411863425665,-0.8736430349689261,-0.8475377188968363,-0.923414719104098,-0.9481353891800026,-0.9890042261469225,-0.9320676163363997,-0.7841635711482406,-0.7640915590413555,-0.9072543506228077,-1.0112257207355155,-1.0243675462368342,-0.9251915759022128,-0.7549862862525569,-0.8904142719418757],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Snu","Model":"Linear","Method":"Subsampling","Statistic":-0.6826150653691853,"PValue":0.9411764705882353,"Alpha":0.05,"CriticalValue":1.0243675462368342,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":["There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.","Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable."],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Ref RefId="20" />
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                    <Obj N="MhmSubsampling" RefId="36">
                      <TNRef RefId="13" />
                      <ToString>Mhm: statistic 0.0262406, p = 0.5294, not rejected</ToString>
                      <Props>
                        <Nil N="CriticalValueLow" />
                        <Nil N="Centre" />
                        <Db N="Bandwidth">0.6022083906771287</Db>
                        <S N="BandwidthRule">Lcv</S>
                        <Nil N="BandwidthExponent" />
                        <I32 N="BlockSize">24</I32>
                        <I32 N="BlockCount">17</I32>
                        <Db N="BlockBandwidth">0.6022083906771287</Db>
                        <S N="Residual">Parametric</S>
                        <S N="FitScope">Block</S>
                        <Nil N="Draws" />
                        <Nil N="Seed" />
                        <I32 N="Undefined">0</I32>
                        <Nil N="RegressorOrder" />
                        <Nil N="ErrorOrder" />
                        <Nil N="CrossOrder" />
                        <Nil N="SplineKnots" />
                        <Db N="Bias">0.02868448489488255</Db>
                        <I32 N="BiasBlockSizeLow">12</I32>
                        <I32 N="BiasBlockSizeHigh">25</I32>
                        <Db N="D">0</Db>
                        <Db N="Lambda">0</Db>
                        <Nil N="LambdaExponent" />
                        <Nil N="WeightRangeLow" />
                        <Nil N="WeightRangeHigh" />
                        <Obj N="BlockStatistics" RefId="37">
                          <TNRef RefId="9" />
                          <LST>
                            <Db>0.04341958441024096</Db>
                            <Db>0.03249402268050701</Db>
                            <Db>0.038548943075589065</Db>
                            <Db>0.03555850482358673</Db>
                            <Db>0.03672047928020464</Db>
                            <Db>0.03395277426056896</Db>
                            <Db>0.02592573538705227</Db>
                            <Db>0.024365595655120073</Db>
                            <Db>0.025035527109292313</Db>
                            <Db>0.027070073917458755</Db>
                            <Db>0.027167972350368042</Db>
                            <Db>0.02302451903348791</Db>
                            <Db>0.020005218278422436</Db>
                            <Db>0.020125492232451435</Db>
                            <Db>0.022440302851282908</Db>
                            <Db>0.026762387301096917</Db>
                            <Db>0.025019110566272935</Db>
                          </LST>
                        </Obj>
                        <Nil N="BootstrapStatistics" />
                        <S N="Equation">Y = -0.095743 + 0.995157*X + 0.995369*Z1</S>
                        <S N="Test">Mhm</S>
                        <S N="Model">Linear</S>
                        <S N="Method">Subsampling</S>
                        <Db N="Statistic">0.026240645609729264</Db>
                        <Db N="PValue">0.5294117647058824</Db>
                        <Db N="Alpha">0.05</Db>
                        <B N="Reject">false</B>
                        <Db N="CriticalValue">0.04341958441024096</Db>
                        <S N="PValueText">0.5294</S>
                        <S N="NullHypothesis">Y is a straight line in X (with Z1), plus stationary error.</S>
                        <S N="Conclusion">Not rejected at the 5% level (p = 0.5294): the data are compatible with the hypothesis that Y is a straight line in X (with Z1), plus stationary error, which does not prove it.</S>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="38">
                          <TNRef RefId="2" />
                          <LST>
                            <S>There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.</S>
                            <S>Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable.</S>
                          </LST>
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="39">
                            <TNRef RefId="11" />
                            <LST>
                              <Obj RefId="40">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"KernelTestResult","CriticalValueLow":null,"Centre":null,"Bandwidth":0.6022083906771287,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":24,"BlockCount":17,"BlockBandwidth":0.6022083906771287,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":0.02868448489488255,"BiasBlockSizeLow":12,"BiasBlockSizeHigh":25,"D":0,"Lambda":0,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[0.04341958441024096,0.03249402268050701,0.038548943075589065,0.03555850482358673,0.03672047928020464,0.03395277426056896,0.02592573538705227,0.024365595655120073,0.025035527109292313,0.027070073917458755,0.027167972350368042,0.02302451903348791,0.020005218278422436,0.020125492232451435,0.022440302851282908,0.026762387301096917,0.025019110566272935],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Mhm","Model":"Linear","Method":"Subsampling","Statistic":0.026240645609729264,"PValue":0.5294117647058824,"Alpha":0.05,"CriticalValue":0.04341958441024096,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":["There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.","Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable."],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Ref RefId="20" />
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                    <Obj N="Portmanteau" RefId="41">
                      <TN RefId="14">
                        <T>CointegrationPS.Specification.PortmanteauResult</T>
                        <T>CointegrationPS.Specification.SpecificationResult</T>
                        <T>CointegrationPS.Data.TestResult</T>
                        <T>CointegrationPS.Data.Result</T>
                        <T>System.Object</T>
                      </TN>
                      <ToString>Portmanteau: statistic 18.9711, p = 0.0254, rejected</ToString>
                      <Props>
                        <I32 N="Lag">10</I32>
                        <I32 N="ArOrder">1</I32>
                        <I32 N="DegreesOfFreedom">9</I32>
                        <B N="AsPublished">false</B>
                        <S N="Equation">Y = -0.095743 + 0.995157*X + 0.995369*Z1</S>
                        <S N="Test">Portmanteau</S>
                        <S N="Model">Linear</S>
                        <S N="Method">ChiSquared</S>
                        <Db N="Statistic">18.971126590594807</Db>
                        <Db N="PValue">0.0254395215644639</Db>
                        <Db N="Alpha">0.05</Db>
                        <B N="Reject">true</B>
                        <Db N="CriticalValue">16.91897760462043</Db>
                        <S N="PValueText">0.0254</S>
                        <S N="NullHypothesis">Y is a straight line in X (with Z1), plus stationary error that is AR(1).</S>
                        <S N="Conclusion">Rejected at the 5% level (p = 0.0254): the data speak against the hypothesis that Y is a straight line in X (with Z1), plus stationary error that is AR(1).</S>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="42">
                          <TNRef RefId="2" />
                          <LST />
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="43">
                            <TNRef RefId="11" />
                            <LST>
                              <Obj RefId="44">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"PortmanteauResult","Lag":10,"ArOrder":1,"AsPublished":false,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Portmanteau","Model":"Linear","Method":"ChiSquared","Statistic":18.971126590594807,"PValue":0.0254395215644639,"Alpha":0.05,"CriticalValue":16.91897760462043,"Claim":"Y is a straight line in X (with Z1), plus stationary error that is AR(1)","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Ref RefId="20" />
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                    <Obj N="Cointegration" RefId="45">
                      <TN RefId="15">
                        <T>CointegrationPS.TimeSeries.Cointegration.CointegrationResult</T>
                        <T>CointegrationPS.TimeSeries.UnitRootResult</T>
                        <T>CointegrationPS.Data.TestResult</T>
                        <T>CointegrationPS.Data.Result</T>
                        <T>System.Object</T>
                      </TN>
                      <ToString>EngleGranger: statistic -5.98126, p &lt; 0.0001, rejected</ToString>
                      <Props>
                        <Nil N="Za" />
                        <Nil N="Pu" />
                        <Nil N="LongRunBandwidth" />
                        <Nil N="Draws" />
                        <Nil N="Seed" />
                        <S N="Trend">Constant</S>
                        <I32 N="Lag">2</I32>
                        <Db N="TableCritical1Percent">-4.684903293379861</Db>
                        <Db N="TableCritical5Percent">-3.9668922898228223</Db>
                        <Db N="TableCritical10Percent">-3.61396547008547</Db>
                        <S N="Test">EngleGranger</S>
                        <S N="Model">Linear</S>
                        <S N="Method">MacKinnon</S>
                        <Db N="Statistic">-5.981264722551303</Db>
                        <Db N="PValue">9.181069250227457E-06</Db>
                        <Db N="Alpha">0.05</Db>
                        <B N="Reject">true</B>
                        <Db N="CriticalValue">-3.7409426600590754</Db>
                        <S N="PValueText">&lt; 0.0001</S>
                        <S N="NullHypothesis">Y and X, Z1 are not cointegrated.</S>
                        <S N="Conclusion">Rejected at the 5% level (p &lt; 0.0001): the data speak against the hypothesis that Y and X, Z1 are not cointegrated.</S>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="46">
                          <TNRef RefId="2" />
                          <LST />
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="47">
                            <TNRef RefId="11" />
                            <LST>
                              <Obj RefId="48">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"CointegrationResult","Za":null,"Pu":null,"LongRunBandwidth":null,"Draws":null,"Seed":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Trend":"Constant","Lag":2,"Table":[-4.684903293379861,-3.9668922898228223,-3.61396547008547],"Test":"EngleGranger","Model":"Linear","Method":"MacKinnon","Statistic":-5.981264722551303,"PValue":9.181069250227457E-06,"Alpha":0.05,"CriticalValue":-3.7409426600590754,"Claim":"Y and X, Z1 are not cointegrated","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Ref RefId="20" />
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                    <Obj N="Form" RefId="49">
                      <TN RefId="16">
                        <T>CointegrationPS.Specification.Adaptive.AdaptiveResult</T>
                        <T>CointegrationPS.Specification.SpecificationResult</T>
                        <T>CointegrationPS.Data.TestResult</T>
                        <T>CointegrationPS.Data.Result</T>
                        <T>System.Object</T>
                      </TN>
                      <ToString>Adaptive: statistic 2.30714, p = 0.2000, not rejected</ToString>
                      <Props>
                        <S N="Rival">a polynomial of degree 2</S>
                        <B N="ShortRunOnly">false</B>
                        <I32 N="Draws">39</I32>
                        <I64 N="Seed">1</I64>
                        <I32 N="Undefined">0</I32>
                        <Obj N="BootstrapStatistics" RefId="50">
                          <TNRef RefId="9" />
                          <LST>
                            <Db>0.35710822998504305</Db>
                            <Db>0.694821156993517</Db>
                            <Db>2.5936490198646456</Db>
                            <Db>1.4947466382394998</Db>
                            <Db>1.494205322448976</Db>
                            <Db>1.0510026249468187</Db>
                            <Db>2.3087997010924677</Db>
                            <Db>1.3886799882055867</Db>
                            <Db>1.293591467486181</Db>
                            <Db>3.0009128078848826</Db>
                            <Db>1.7464916113129112</Db>
                            <Db>0.9177924370867863</Db>
                            <Db>0.5539386234229715</Db>
                            <Db>3.0032153929778764</Db>
                            <Db>1.1260449063379172</Db>
                            <Db>0.511550261613642</Db>
                            <Db>3.002213944437662</Db>
                            <Db>0.9181390616948715</Db>
                            <Db>2.084198261763951</Db>
                            <Db>0.9181878518590408</Db>
                            <Db>1.2062778925491482</Db>
                            <Db>1.389629068760284</Db>
                            <Db>1.2939099212172995</Db>
                            <Db>1.2068309509365376</Db>
                            <Db>0.19272678346960137</Db>
                            <Db>0.4712259994152012</Db>
                            <Db>0.6943113318700845</Db>
                            <Db>0.5543242859037835</Db>
                            <Db>3.69676803864593</Db>
                            <Db>1.0515588632539858</Db>
                            <Db>0.3573644726737697</Db>
                            <Db>0.43166881402529866</Db>
                            <Db>0.22349737318916604</Db>
                            <Db>1.4935349552967478</Db>
                            <Db>0.799960130381396</Db>
                            <Db>3.69685505002292</Db>
                            <Db>0.8571661331841685</Db>
                            <Db>2.0853152231912873</Db>
                            <Db>0.9830522762818841</Db>
                          </LST>
                        </Obj>
                        <S N="Equation">Y = -0.095743 + 0.995157*X + 0.995369*Z1</S>
                        <S N="Test">Adaptive</S>
                        <S N="Model">Linear</S>
                        <S N="Method">Bootstrap</S>
                        <Db N="Statistic">2.307141473015864</Db>
                        <Db N="PValue">0.2</Db>
                        <Db N="Alpha">0.05</Db>
                        <B N="Reject">false</B>
                        <Db N="CriticalValue">3.69676803864593</Db>
                        <S N="PValueText">0.2000</S>
                        <S N="NullHypothesis">Y is a straight line in X (with Z1), plus stationary error.</S>
                        <S N="Conclusion">Not rejected at the 5% level (p = 0.2000): the data are compatible with the hypothesis that Y is a straight line in X (with Z1), plus stationary error, which does not prove it.</S>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="51">
                          <TNRef RefId="2" />
                          <LST />
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="52">
                            <TNRef RefId="11" />
                            <LST>
                              <Obj RefId="53">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"AdaptiveResult","ShortRunOnly":false,"Draws":39,"Seed":1,"Undefined":0,"BootstrapStatistics":[0.35710822998504305,0.694821156993517,2.5936490198646456,1.4947466382394998,1.494205322448976,1.0510026249468187,2.3087997010924677,1.3886799882055867,1.293591467486181,3.0009128078848826,1.7464916113129112,0.9177924370867863,0.5539386234229715,3.0032153929778764,1.1260449063379172,0.511550261613642,3.002213944437662,0.9181390616948715,2.084198261763951,0.9181878518590408,1.2062778925491482,1.389629068760284,1.2939099212172995,1.2068309509365376,0.19272678346960137,0.4712259994152012,0.6943113318700845,0.5543242859037835,3.69676803864593,1.0515588632539858,0.3573644726737697,0.43166881402529866,0.22349737318916604,1.4935349552967478,0.799960130381396,3.69685505002292,0.8571661331841685,2.0853152231912873,0.9830522762818841],"BestRival":{"Name":"a polynomial of degree 2","Degree":2},"ErrorCoefficients":[0.0978209082613196,-0.16863911741019,-0.4602665229379742],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Adaptive","Model":"Linear","Method":"Bootstrap","Statistic":2.307141473015864,"PValue":0.2,"Alpha":0.05,"CriticalValue":3.69676803864593,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Ref RefId="20" />
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                    <Obj N="Relation" RefId="54">
                      <TNRef RefId="15" />
                      <ToString>Relation: statistic 3.69626, p = 0.0250, rejected</ToString>
                      <Props>
                        <Nil N="Za" />
                        <Nil N="Pu" />
                        <Nil N="LongRunBandwidth" />
                        <I32 N="Draws">39</I32>
                        <I64 N="Seed">1</I64>
                        <S N="Trend">Constant</S>
                        <I32 N="Lag">1</I32>
                        <Nil N="TableCritical1Percent" />
                        <Nil N="TableCritical5Percent" />
                        <Nil N="TableCritical10Percent" />
                        <S N="Test">Relation</S>
                        <S N="Model">Linear</S>
                        <S N="Method">Bootstrap</S>
                        <Db N="Statistic">3.696257213022164</Db>
                        <Db N="PValue">0.025</Db>
                        <Db N="Alpha">0.05</Db>
                        <B N="Reject">true</B>
                        <Db N="CriticalValue">3.000807447369225</Db>
                        <S N="PValueText">0.0250</S>
                        <S N="NullHypothesis">Y and X, Z1 are not cointegrated.</S>
                        <S N="Conclusion">Rejected at the 5% level (p = 0.0250): the data speak against the hypothesis that Y and X, Z1 are not cointegrated.</S>
                        <S N="Group">=Aland</S>
                        <I32 N="N">40</I32>
                        <Obj N="Notes" RefId="55">
                          <TNRef RefId="2" />
                          <LST />
                        </Obj>
                      </Props>
                      <MS>
                        <MS N="CointegrationPS">
                          <Obj N="Saved" RefId="56">
                            <TNRef RefId="11" />
                            <LST>
                              <Obj RefId="57">
                                <TNRef RefId="12" />
                                <LST>
                                  <S>{"Version":1,"Result":{"$type":"CointegrationResult","Za":null,"Pu":null,"LongRunBandwidth":null,"Draws":39,"Seed":1,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Trend":"Constant","Lag":1,"Table":[],"Test":"Relation","Model":"Linear","Method":"Bootstrap","Statistic":3.696257213022164,"PValue":0.025,"Alpha":0.05,"CriticalValue":3.000807447369225,"Claim":"Y and X, Z1 are not cointegrated","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                                </LST>
                              </Obj>
                              <Ref RefId="20" />
                            </LST>
                          </Obj>
                        </MS>
                      </MS>
                    </Obj>
                  </Props>
                  <MS>
                    <MS N="CointegrationPS">
                      <Obj N="Saved" RefId="58">
                        <TNRef RefId="11" />
                        <LST>
                          <Obj RefId="59">
                            <TNRef RefId="12" />
                            <LST>
                              <S>{"Version":1,"Result":{"$type":"ModelAnalysis","AdjustedPValue":0.825,"Fit":{"$type":"RegressionResult","Model":"Linear","Estimator":"FullyModified","ParameterNames":["b0","b1","Z1"],"Terms":[{"$type":"TermEstimate","Name":"b0","Estimate":-0.11740157702203646,"StandardError":0.10847816299265273,"Lower":-0.33719921328073876,"Upper":0.10239605923666587},{"$type":"TermEstimate","Name":"b1","Estimate":0.9790404025803618,"StandardError":0.020208485115150714,"Lower":0.9380941223508549,"Upper":1.019986682809869},{"$type":"TermEstimate","Name":"Z1","Estimate":1.0118014686217096,"StandardError":0.01936467059441339,"Lower":0.9725649190143131,"Upper":1.0510380182291061}],"StandardErrors":[0.10847816299265273,0.020208485115150714,0.01936467059441339],"ResidualSumOfSquares":1.7392007614430858,"RSquared":0.9986081138059185,"Alpha":0.05,"TurningPoints":[],"LongRunBandwidth":1.5194469235662669,"Lead":null,"Lag":null,"Fitted":[0.7107928920212352,-2.8347057976724592,-3.4912301469804587,-5.0005177725304275,-4.809263386017278,-7.442627782964261,-7.520074777071625,-9.602419328553443,-11.632745182617356,-14.400549802334222,-14.985001391506803,-16.209052903435794,-14.162886312375612,-15.509544348906367,-17.081195364661713,-18.705065892759116,-19.40831452181572,-19.109720810602518,-16.50722283919667,-16.560563616417546,-20.178750336775586,-19.033554668813373,-17.17963119714907,-17.451462775055795,-17.345412424881843,-19.3217977489099,-17.785686188928118,-20.242053270257117,-20.278022871801646,-20.503826265817523,-19.497777025326876,-19.96866550417535,-19.02507325771799,-18.707337141407944,-18.913772385774948,-17.4753109620163,-17.24606146482767,-18.662453198709493,-18.889492319808042,-14.153043841429941],"Residuals":[0.36224745894134847,-0.004515056418445962,-0.2514958413348145,-0.08209879202664094,-0.05177964035269689,-0.1908798772820175,-0.10018382464823983,-0.05138660613979873,-0.176793450337426,-0.255561064732742,-0.1635589999067797,-0.16189845468061037,0.28525979776579113,0.1789648221625697,-0.05409446725672851,-0.12443106354812628,0.005500910890837929,0.10230824061633825,0.333279724005795,-0.21381744669933056,-0.2717234600372578,-0.15633371105342064,0.5306146251247625,0.006462082134241598,0.05913176788699559,-0.3873747556624849,0.03199588874474557,-0.04673632342341705,0.03983967757084983,0.3098205228999831,0.22101106481416366,-0.10781351026198394,0.056569179992834506,-0.22945715923006205,0.1379021728762737,0.29304907346314835,0.023066562978119265,-0.2730350344024792,-0.3257161966816611,-0.030792415759909986],"FittedModel":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.80826877131668,2.926676825644537],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[1.0118014686217096]},"OwnNotes":[],"Sample":0},"Cointegration":{"$type":"CointegrationResult","Za":null,"Pu":null,"LongRunBandwidth":null,"Draws":null,"Seed":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Trend":"Constant","Lag":2,"Table":[-4.684903293379861,-3.9668922898228223,-3.61396547008547],"Test":"EngleGranger","Model":"Linear","Method":"MacKinnon","Statistic":-5.981264722551303,"PValue":9.181069250227457E-06,"Alpha":0.05,"CriticalValue":-3.7409426600590754,"Claim":"Y and X, Z1 are not cointegrated","PValueBound":null,"OwnNotes":[],"Sample":0},"Relation":{"$type":"CointegrationResult","Za":null,"Pu":null,"LongRunBandwidth":null,"Draws":39,"Seed":1,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Trend":"Constant","Lag":1,"Table":[],"Test":"Relation","Model":"Linear","Method":"Bootstrap","Statistic":3.696257213022164,"PValue":0.025,"Alpha":0.05,"CriticalValue":3.000807447369225,"Claim":"Y and X, Z1 are not cointegrated","PValueBound":null,"OwnNotes":[],"Sample":0},"Tests":[{"$type":"NamedTest","Name":"SNU bootstrap","Test":{"$type":"KernelTestResult","CriticalValueLow":-2.2634422301185975,"Centre":-0.9884414125129666,"Bandwidth":0.8740859855881912,"BandwidthRule":"Spread","BandwidthExponent":0.3333333333333333,"BlockSize":null,"BlockCount":null,"BlockBandwidth":null,"Residual":null,"FitScope":null,"Draws":39,"Seed":1,"Undefined":0,"RegressorOrder":1,"ErrorOrder":3,"CrossOrder":0,"SplineKnots":0,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":null,"BootstrapStatistics":[-1.1283911196632013,-0.8234409164630854,0.6149795895840366,-0.1741277371356321,-0.6301795992064625,-0.2890513872115524,-0.975593484311918,-1.6058259973822382,-0.9067493034655453,-0.9527202666935021,-1.526763276068603,-1.086438814873996,-0.5990109825690791,-1.027027687127553,-0.9005015697065768,-1.5772075609195915,-0.6821191446550794,-1.6567273423547453,-1.3572184174854898,-1.4027899260628012,-0.9948506329147546,-1.357546474345999,-1.185807908530785,-0.3443599540664374,-1.3658379631592468,-1.5925250516825562,-0.9498109882973993,-1.5742696016768003,0.28655940509266453,-1.5572952656978525,-0.817557235952334,-0.8591547332722504,-1.106589182937875,-0.8596953807773999,-1.3839895032972234,-0.7584005569626626,-1.2995923490691121,-1.3031895868977377,-0.8383971797873112],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Snu","Model":"Linear","Method":"Bootstrap","Statistic":-0.8915086459888973,"PValue":0.825,"Alpha":0.05,"CriticalValue":0.28655940509266453,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}},{"$type":"NamedTest","Name":"MHM bootstrap","Test":{"$type":"KernelTestResult","CriticalValueLow":null,"Centre":null,"Bandwidth":0.8740859855881912,"BandwidthRule":"Spread","BandwidthExponent":0.3333333333333333,"BlockSize":null,"BlockCount":null,"BlockBandwidth":null,"Residual":null,"FitScope":null,"Draws":39,"Seed":1,"Undefined":0,"RegressorOrder":1,"ErrorOrder":3,"CrossOrder":0,"SplineKnots":0,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":null,"BootstrapStatistics":[0.10431958265275443,0.13603695023212345,0.31731825393636015,0.19436599341703883,0.0957187920242043,0.1860722301870539,0.04023078911991362,0.026611779881442636,0.0804276159984351,0.08743063153381203,0.05596223067138858,0.04889691590815846,0.12940679016037054,0.10365969738315814,0.11473615659573623,0.040782177342549554,0.15314053268518094,0.023912705063835037,0.020692532603051046,0.04069148292920791,0.09163265674721337,0.04779572575028503,0.0379988939245885,0.12194518437616661,0.06821637082440833,0.030519818177858826,0.05388689094633249,0.0046398910890103695,0.2533264554735362,0.012227417890317477,0.07914803039600662,0.08515435067014615,0.08437690392435901,0.10534906225862317,0.028148727804387267,0.12850558455846814,0.04436014011014104,0.07758420111029342,0.11075791518741698],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Mhm","Model":"Linear","Method":"Bootstrap","Statistic":0.06945963241509343,"PValue":0.575,"Alpha":0.05,"CriticalValue":0.2533264554735362,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}},{"$type":"NamedTest","Name":"SNU subsampling","Test":{"$type":"KernelTestResult","CriticalValueLow":-1.0243675462368342,"Centre":null,"Bandwidth":0.6022083906771287,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":24,"BlockCount":17,"BlockBandwidth":0.6022083906771287,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[-0.6639668806327945,-0.7303631429863254,-0.8435411863425665,-0.8736430349689261,-0.8475377188968363,-0.923414719104098,-0.9481353891800026,-0.9890042261469225,-0.9320676163363997,-0.7841635711482406,-0.7640915590413555,-0.9072543506228077,-1.0112257207355155,-1.0243675462368342,-0.9251915759022128,-0.7549862862525569,-0.8904142719418757],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Snu","Model":"Linear","Method":"Subsampling","Statistic":-0.6826150653691853,"PValue":0.9411764705882353,"Alpha":0.05,"CriticalValue":1.0243675462368342,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":["There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.","Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable."],"Sample":0}},{"$type":"NamedTest","Name":"MHM subsampling","Test":{"$type":"KernelTestResult","CriticalValueLow":null,"Centre":null,"Bandwidth":0.6022083906771287,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":24,"BlockCount":17,"BlockBandwidth":0.6022083906771287,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":0.02868448489488255,"BiasBlockSizeLow":12,"BiasBlockSizeHigh":25,"D":0,"Lambda":0,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[0.04341958441024096,0.03249402268050701,0.038548943075589065,0.03555850482358673,0.03672047928020464,0.03395277426056896,0.02592573538705227,0.024365595655120073,0.025035527109292313,0.027070073917458755,0.027167972350368042,0.02302451903348791,0.020005218278422436,0.020125492232451435,0.022440302851282908,0.026762387301096917,0.025019110566272935],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Mhm","Model":"Linear","Method":"Subsampling","Statistic":0.026240645609729264,"PValue":0.5294117647058824,"Alpha":0.05,"CriticalValue":0.04341958441024096,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":["There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.","Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable."],"Sample":0}},{"$type":"NamedTest","Name":"portmanteau","Test":{"$type":"PortmanteauResult","Lag":10,"ArOrder":1,"AsPublished":false,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Portmanteau","Model":"Linear","Method":"ChiSquared","Statistic":18.971126590594807,"PValue":0.0254395215644639,"Alpha":0.05,"CriticalValue":16.91897760462043,"Claim":"Y is a straight line in X (with Z1), plus stationary error that is AR(1)","PValueBound":null,"OwnNotes":[],"Sample":0}},{"$type":"NamedTest","Name":"adaptive","Test":{"$type":"AdaptiveResult","ShortRunOnly":false,"Draws":39,"Seed":1,"Undefined":0,"BootstrapStatistics":[0.35710822998504305,0.694821156993517,2.5936490198646456,1.4947466382394998,1.494205322448976,1.0510026249468187,2.3087997010924677,1.3886799882055867,1.293591467486181,3.0009128078848826,1.7464916113129112,0.9177924370867863,0.5539386234229715,3.0032153929778764,1.1260449063379172,0.511550261613642,3.002213944437662,0.9181390616948715,2.084198261763951,0.9181878518590408,1.2062778925491482,1.389629068760284,1.2939099212172995,1.2068309509365376,0.19272678346960137,0.4712259994152012,0.6943113318700845,0.5543242859037835,3.69676803864593,1.0515588632539858,0.3573644726737697,0.43166881402529866,0.22349737318916604,1.4935349552967478,0.799960130381396,3.69685505002292,0.8571661331841685,2.0853152231912873,0.9830522762818841],"BestRival":{"Name":"a polynomial of degree 2","Degree":2},"ErrorCoefficients":[0.0978209082613196,-0.16863911741019,-0.4602665229379742],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Adaptive","Model":"Linear","Method":"Bootstrap","Statistic":2.307141473015864,"PValue":0.2,"Alpha":0.05,"CriticalValue":3.69676803864593,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}}]}}</S>
                            </LST>
                          </Obj>
                          <Ref RefId="20" />
                        </LST>
                      </Obj>
                    </MS>
                  </MS>
                </Obj>
              </LST>
            </Obj>
            <Obj N="UnitRoot" RefId="60">
              <TN RefId="17">
                <T>CointegrationPS.TimeSeries.UnitRootResult</T>
                <T>CointegrationPS.Data.TestResult</T>
                <T>CointegrationPS.Data.Result</T>
                <T>System.Object</T>
              </TN>
              <ToString>Adf: statistic -4.16374, p = 0.0008, rejected</ToString>
              <Props>
                <S N="Trend">Constant</S>
                <I32 N="Lag">0</I32>
                <Db N="TableCritical1Percent">-3.610399601308181</Db>
                <Db N="TableCritical5Percent">-2.939108945868946</Db>
                <Db N="TableCritical10Percent">-2.6080629651545038</Db>
                <S N="Test">Adf</S>
                <S N="Model"></S>
                <S N="Method">MacKinnon</S>
                <Db N="Statistic">-4.163735518472501</Db>
                <Db N="PValue">0.000758484209370442</Db>
                <Db N="Alpha">0.05</Db>
                <B N="Reject">true</B>
                <Db N="CriticalValue">-2.8615927630969753</Db>
                <S N="PValueText">0.0008</S>
                <S N="NullHypothesis">X has a unit root.</S>
                <S N="Conclusion">Rejected at the 5% level (p = 0.0008): the data speak against the hypothesis that X has a unit root.</S>
                <S N="Group">=Aland</S>
                <I32 N="N">40</I32>
                <Obj N="Notes" RefId="61">
                  <TNRef RefId="2" />
                  <LST />
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="62">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="63">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"UnitRootResult","Trend":"Constant","Lag":0,"Table":[-3.610399601308181,-2.939108945868946,-2.6080629651545038],"Test":"Adf","Model":"","Method":"MacKinnon","Statistic":-4.163735518472501,"PValue":0.000758484209370442,"Alpha":0.05,"CriticalValue":-2.8615927630969753,"Claim":"X has a unit root","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Ref RefId="20" />
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj N="Stationarity" RefId="64">
              <TNRef RefId="17" />
              <ToString>Kpss: statistic 0.551709, p = 0.0300, rejected</ToString>
              <Props>
                <S N="Trend">Constant</S>
                <I32 N="Lag">4</I32>
                <Db N="TableCritical1Percent">0.739</Db>
                <Db N="TableCritical5Percent">0.463</Db>
                <Db N="TableCritical10Percent">0.347</Db>
                <S N="Test">Kpss</S>
                <S N="Model"></S>
                <S N="Method">Table</S>
                <Db N="Statistic">0.5517087091358628</Db>
                <Db N="PValue">0.030020561005436305</Db>
                <Db N="Alpha">0.05</Db>
                <B N="Reject">true</B>
                <Db N="CriticalValue">0.463</Db>
                <S N="PValueText">0.0300</S>
                <S N="NullHypothesis">X is stationary around a constant.</S>
                <S N="Conclusion">Rejected at the 5% level (p = 0.0300): the data speak against the hypothesis that X is stationary around a constant.</S>
                <S N="Group">=Aland</S>
                <I32 N="N">40</I32>
                <Obj N="Notes" RefId="65">
                  <TNRef RefId="2" />
                  <LST />
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="66">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="67">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"UnitRootResult","Trend":"Constant","Lag":4,"Table":[0.739,0.463,0.347],"Test":"Kpss","Model":"","Method":"Table","Statistic":0.5517087091358628,"PValue":0.030020561005436305,"Alpha":0.05,"CriticalValue":0.463,"Claim":"X is stationary around a constant","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Ref RefId="20" />
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj N="Memory" RefId="68">
              <TN RefId="18">
                <T>CointegrationPS.TimeSeries.MemoryResult</T>
                <T>CointegrationPS.Data.Result</T>
                <T>System.Object</T>
              </TN>
              <ToString>d 0.0752376, lambda 1E-06</ToString>
              <Props>
                <S N="Model">ARTFIMA</S>
                <Db N="D">0.075237629132329</Db>
                <Db N="Lambda">1E-06</Db>
                <Db N="DStandardError">0.1682335080022479</Db>
                <Nil N="LambdaStandardError" />
                <B N="OnBoundary">true</B>
                <B N="AsPublished">false</B>
                <S N="Group">=Aland</S>
                <I32 N="N">40</I32>
                <Obj N="Notes" RefId="69">
                  <TNRef RefId="2" />
                  <LST>
                    <S>The search for lambda ended on its lower boundary (1E-06): the data show no tempering, as under plain long memory.</S>
                  </LST>
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="70">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="71">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"MemoryResult","Model":"ARTFIMA","D":0.075237629132329,"Lambda":1E-06,"DStandardError":0.1682335080022479,"LambdaStandardError":null,"OnBoundary":true,"AsPublished":false,"OwnNotes":["The search for lambda ended on its lower boundary (1E-06): the data show no tempering, as under plain long memory."],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Ref RefId="20" />
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Ref N="Cointegration" RefId="45" />
            <Obj N="Lcv" RefId="72">
              <TN RefId="19">
                <T>CointegrationPS.Regression.Smoothing.LcvResult</T>
                <T>CointegrationPS.Data.Result</T>
                <T>System.Object</T>
              </TN>
              <ToString>Bandwidth 0.602208, score 0.248533</ToString>
              <Props>
                <Db N="Bandwidth">0.6022083906771287</Db>
                <Db N="Score">0.2485331766331444</Db>
                <B N="OnBoundary">false</B>
                <S N="Smoother">LocalConstant</S>
                <I32 N="Gap">0</I32>
                <Db N="Trim">0</Db>
                <B N="AsPublished">false</B>
                <Obj N="Curve" RefId="73">
                  <TN RefId="20">
                    <T>CointegrationPS.Foundation.ValueList`1[[CointegrationPS.Regression.Smoothing.LcvPoint, CointegrationPS.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
                    <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[CointegrationPS.Regression.Smoothing.LcvPoint, CointegrationPS.Core, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]</T>
                    <T>System.Object</T>
                  </TN>
                  <LST>
                    <Obj RefId="74">
                      <TN RefId="21">
                        <T>CointegrationPS.Regression.Smoothing.LcvPoint</T>
                        <T>System.Object</T>
                      </TN>
                      <ToString>0.00126847: 0.301438</ToString>
                      <Props>
                        <Db N="Bandwidth">0.0012684664172120214</Db>
                        <Db N="Score">0.30143761725587986</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="75">
                      <TNRef RefId="21" />
                      <ToString>0.00153078: 0.301438</ToString>
                      <Props>
                        <Db N="Bandwidth">0.0015307759371896035</Db>
                        <Db N="Score">0.30143761725587986</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="76">
                      <TNRef RefId="21" />
                      <ToString>0.00184733: 0.301438</ToString>
                      <Props>
                        <Db N="Bandwidth">0.001847329135468185</Db>
                        <Db N="Score">0.30143761725587986</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="77">
                      <TNRef RefId="21" />
                      <ToString>0.00222934: 0.301438</ToString>
                      <Props>
                        <Db N="Bandwidth">0.0022293432055216188</Db>
                        <Db N="Score">0.3014376172558103</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="78">
                      <TNRef RefId="21" />
                      <ToString>0.00269035: 0.301438</ToString>
                      <Props>
                        <Db N="Bandwidth">0.0026903549738827802</Db>
                        <Db N="Score">0.3014376171498556</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="79">
                      <TNRef RefId="21" />
                      <ToString>0.0032467: 0.301438</ToString>
                      <Props>
                        <Db N="Bandwidth">0.003246700583189152</Db>
                        <Db N="Score">0.3014376009934698</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="80">
                      <TNRef RefId="21" />
                      <ToString>0.00391809: 0.301437</ToString>
                      <Props>
                        <Db N="Bandwidth">0.003918094370152085</Db>
                        <Db N="Score">0.30143709970959487</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="81">
                      <TNRef RefId="21" />
                      <ToString>0.00472833: 0.301432</ToString>
                      <Props>
                        <Db N="Bandwidth">0.0047283274512299215</Db>
                        <Db N="Score">0.3014319108370852</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="82">
                      <TNRef RefId="21" />
                      <ToString>0.00570611: 0.301406</ToString>
                      <Props>
                        <Db N="Bandwidth">0.005706110770677184</Db>
                        <Db N="Score">0.3014060187737881</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="83">
                      <TNRef RefId="21" />
                      <ToString>0.00688609: 0.301325</ToString>
                      <Props>
                        <Db N="Bandwidth">0.006886092484726034</Db>
                        <Db N="Score">0.3013247589400686</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="84">
                      <TNRef RefId="21" />
                      <ToString>0.00831009: 0.301139</ToString>
                      <Props>
                        <Db N="Bandwidth">0.008310085733329167</Db>
                        <Db N="Score">0.3011392188941855</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="85">
                      <TNRef RefId="21" />
                      <ToString>0.0100286: 0.300821</ToString>
                      <Props>
                        <Db N="Bandwidth">0.010028550306063515</Db>
                        <Db N="Score">0.30082095623266464</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="86">
                      <TNRef RefId="21" />
                      <ToString>0.0121024: 0.300403</ToString>
                      <Props>
                        <Db N="Bandwidth">0.012102380705638738</Db>
                        <Db N="Score">0.3004025397154087</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="87">
                      <TNRef RefId="21" />
                      <ToString>0.0146051: 0.299931</ToString>
                      <Props>
                        <Db N="Bandwidth">0.014605063969780237</Db>
                        <Db N="Score">0.2999309030966602</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="88">
                      <TNRef RefId="21" />
                      <ToString>0.0176253: 0.299427</ToString>
                      <Props>
                        <Db N="Bandwidth">0.0176252837147974</Db>
                        <Db N="Score">0.29942694955199156</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="89">
                      <TNRef RefId="21" />
                      <ToString>0.0212701: 0.299009</ToString>
                      <Props>
                        <Db N="Bandwidth">0.02127006267619772</Db>
                        <Db N="Score">0.2990087831635841</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="90">
                      <TNRef RefId="21" />
                      <ToString>0.0256686: 0.298898</ToString>
                      <Props>
                        <Db N="Bandwidth">0.025668555103572657</Db>
                        <Db N="Score">0.2988981661022795</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="91">
                      <TNRef RefId="21" />
                      <ToString>0.0309766: 0.299063</ToString>
                      <Props>
                        <Db N="Bandwidth">0.030976623394836575</Db>
                        <Db N="Score">0.2990625544966676</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="92">
                      <TNRef RefId="21" />
                      <ToString>0.0373824: 0.298942</ToString>
                      <Props>
                        <Db N="Bandwidth">0.03738236114474484</Db>
                        <Db N="Score">0.2989415762801123</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="93">
                      <TNRef RefId="21" />
                      <ToString>0.0451128: 0.297924</ToString>
                      <Props>
                        <Db N="Bandwidth">0.04511275831919965</Db>
                        <Db N="Score">0.2979237280007358</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="94">
                      <TNRef RefId="21" />
                      <ToString>0.0544417: 0.295994</ToString>
                      <Props>
                        <Db N="Bandwidth">0.05444174473855079</Db>
                        <Db N="Score">0.29599421447597923</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="95">
                      <TNRef RefId="21" />
                      <ToString>0.0656999: 0.293613</ToString>
                      <Props>
                        <Db N="Bandwidth">0.06569989689404797</Db>
                        <Db N="Score">0.29361272676154754</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="96">
                      <TNRef RefId="21" />
                      <ToString>0.0792862: 0.291233</ToString>
                      <Props>
                        <Db N="Bandwidth">0.0792861520624998</Db>
                        <Db N="Score">0.29123254423382355</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="97">
                      <TNRef RefId="21" />
                      <ToString>0.0956819: 0.288841</ToString>
                      <Props>
                        <Db N="Bandwidth">0.09568194481363548</Db>
                        <Db N="Score">0.2888412256640948</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="98">
                      <TNRef RefId="21" />
                      <ToString>0.115468: 0.286034</ToString>
                      <Props>
                        <Db N="Bandwidth">0.11546826684315366</Db>
                        <Db N="Score">0.2860343324009148</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="99">
                      <TNRef RefId="21" />
                      <ToString>0.139346: 0.283044</ToString>
                      <Props>
                        <Db N="Bandwidth">0.13934625465369607</Db>
                        <Db N="Score">0.28304375662786885</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="100">
                      <TNRef RefId="21" />
                      <ToString>0.168162: 0.280902</ToString>
                      <Props>
                        <Db N="Bandwidth">0.16816203461673424</Db>
                        <Db N="Score">0.28090178224481804</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="101">
                      <TNRef RefId="21" />
                      <ToString>0.202937: 0.279826</ToString>
                      <Props>
                        <Db N="Bandwidth">0.20293670581041073</Db>
                        <Db N="Score">0.27982634009891016</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="102">
                      <TNRef RefId="21" />
                      <ToString>0.244903: 0.2784</ToString>
                      <Props>
                        <Db N="Bandwidth">0.24490252308759225</Db>
                        <Db N="Score">0.2784001992673171</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="103">
                      <TNRef RefId="21" />
                      <ToString>0.295547: 0.27523</ToString>
                      <Props>
                        <Db N="Bandwidth">0.2955465625361096</Db>
                        <Db N="Score">0.27522966141725624</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="104">
                      <TNRef RefId="21" />
                      <ToString>0.356663: 0.27134</ToString>
                      <Props>
                        <Db N="Bandwidth">0.3566634166348283</Db>
                        <Db N="Score">0.27133993752514957</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="105">
                      <TNRef RefId="21" />
                      <ToString>0.430419: 0.265936</ToString>
                      <Props>
                        <Db N="Bandwidth">0.4304187863801896</Db>
                        <Db N="Score">0.26593614477536576</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="106">
                      <TNRef RefId="21" />
                      <ToString>0.519426: 0.254756</ToString>
                      <Props>
                        <Db N="Bandwidth">0.5194262237965237</Db>
                        <Db N="Score">0.2547557169855852</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="107">
                      <TNRef RefId="21" />
                      <ToString>0.62684: 0.249212</ToString>
                      <Props>
                        <Db N="Bandwidth">0.6268397442327218</Db>
                        <Db N="Score">0.24921154707264132</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="108">
                      <TNRef RefId="21" />
                      <ToString>0.756466: 0.274154</ToString>
                      <Props>
                        <Db N="Bandwidth">0.7564655902002879</Db>
                        <Db N="Score">0.274154238989854</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="109">
                      <TNRef RefId="21" />
                      <ToString>0.912897: 0.335016</ToString>
                      <Props>
                        <Db N="Bandwidth">0.9128971071505939</Db>
                        <Db N="Score">0.33501552583338795</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="110">
                      <TNRef RefId="21" />
                      <ToString>1.10168: 0.424184</ToString>
                      <Props>
                        <Db N="Bandwidth">1.1016775105702696</Db>
                        <Db N="Score">0.4241843782159357</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="111">
                      <TNRef RefId="21" />
                      <ToString>1.3295: 0.537135</ToString>
                      <Props>
                        <Db N="Bandwidth">1.3294963121140564</Db>
                        <Db N="Score">0.5371349792588178</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="112">
                      <TNRef RefId="21" />
                      <ToString>1.60443: 0.682216</ToString>
                      <Props>
                        <Db N="Bandwidth">1.6044263652163715</Db>
                        <Db N="Score">0.6822163313927013</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="113">
                      <TNRef RefId="21" />
                      <ToString>1.93621: 0.89418</ToString>
                      <Props>
                        <Db N="Bandwidth">1.936209929990825</Db>
                        <Db N="Score">0.8941797701206242</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="114">
                      <TNRef RefId="21" />
                      <ToString>2.3366: 1.21868</ToString>
                      <Props>
                        <Db N="Bandwidth">2.336603894245718</Db>
                        <Db N="Score">1.2186772515370994</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="115">
                      <TNRef RefId="21" />
                      <ToString>2.8198: 1.73824</ToString>
                      <Props>
                        <Db N="Bandwidth">2.8197963836649294</Db>
                        <Db N="Score">1.7382423399863196</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="116">
                      <TNRef RefId="21" />
                      <ToString>3.40291: 2.56738</ToString>
                      <Props>
                        <Db N="Bandwidth">3.4029095239082268</Db>
                        <Db N="Score">2.567381511939664</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="117">
                      <TNRef RefId="21" />
                      <ToString>4.10661: 3.70939</ToString>
                      <Props>
                        <Db N="Bandwidth">4.10660617021393</Db>
                        <Db N="Score">3.7093855861384384</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="118">
                      <TNRef RefId="21" />
                      <ToString>4.95582: 4.93315</ToString>
                      <Props>
                        <Db N="Bandwidth">4.955822104218231</Db>
                        <Db N="Score">4.933150749078162</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="119">
                      <TNRef RefId="21" />
                      <ToString>5.98065: 5.99826</ToString>
                      <Props>
                        <Db N="Bandwidth">5.980649643688273</Db>
                        <Db N="Score">5.998260887957603</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="120">
                      <TNRef RefId="21" />
                      <ToString>7.2174: 6.8346</ToString>
                      <Props>
                        <Db N="Bandwidth">7.217403976245233</Db>
                        <Db N="Score">6.834601009641538</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="121">
                      <TNRef RefId="21" />
                      <ToString>8.70991: 7.46739</ToString>
                      <Props>
                        <Db N="Bandwidth">8.709910003053768</Db>
                        <Db N="Score">7.4673949103055035</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="122">
                      <TNRef RefId="21" />
                      <ToString>10.5111: 7.93805</ToString>
                      <Props>
                        <Db N="Bandwidth">10.511055292316163</Db>
                        <Db N="Score">7.938054530673368</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="123">
                      <TNRef RefId="21" />
                      <ToString>12.6847: 8.28302</ToString>
                      <Props>
                        <Db N="Bandwidth">12.684664172120215</Db>
                        <Db N="Score">8.283018391373076</Db>
                      </Props>
                    </Obj>
                  </LST>
                </Obj>
                <S N="Group">=Aland</S>
                <I32 N="N">40</I32>
                <Obj N="Notes" RefId="124">
                  <TNRef RefId="2" />
                  <LST />
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="125">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="126">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"LcvResult","Bandwidth":0.6022083906771287,"Score":0.2485331766331444,"OnBoundary":false,"Smoother":"LocalConstant","Gap":0,"Trim":0,"AsPublished":false,"Curve":[{"$type":"LcvPoint","Bandwidth":0.0012684664172120214,"Score":0.30143761725587986},{"$type":"LcvPoint","Bandwidth":0.0015307759371896035,"Score":0.30143761725587986},{"$type":"LcvPoint","Bandwidth":0.001847329135468185,"Score":0.30143761725587986},{"$type":"LcvPoint","Bandwidth":0.0022293432055216188,"Score":0.3014376172558103},{"$type":"LcvPoint","Bandwidth":0.0026903549738827802,"Score":0.3014376171498556},{"$type":"LcvPoint","Bandwidth":0.003246700583189152,"Score":0.3014376009934698},{"$type":"LcvPoint","Bandwidth":0.003918094370152085,"Score":0.30143709970959487},{"$type":"LcvPoint","Bandwidth":0.0047283274512299215,"Score":0.3014319108370852},{"$type":"LcvPoint","Bandwidth":0.005706110770677184,"Score":0.3014060187737881},{"$type":"LcvPoint","Bandwidth":0.006886092484726034,"Score":0.3013247589400686},{"$type":"LcvPoint","Bandwidth":0.008310085733329167,"Score":0.3011392188941855},{"$type":"LcvPoint","Bandwidth":0.010028550306063515,"Score":0.30082095623266464},{"$type":"LcvPoint","Bandwidth":0.012102380705638738,"Score":0.3004025397154087},{"$type":"LcvPoint","Bandwidth":0.014605063969780237,"Score":0.2999309030966602},{"$type":"LcvPoint","Bandwidth":0.0176252837147974,"Score":0.29942694955199156},{"$type":"LcvPoint","Bandwidth":0.02127006267619772,"Score":0.2990087831635841},{"$type":"LcvPoint","Bandwidth":0.025668555103572657,"Score":0.2988981661022795},{"$type":"LcvPoint","Bandwidth":0.030976623394836575,"Score":0.2990625544966676},{"$type":"LcvPoint","Bandwidth":0.03738236114474484,"Score":0.2989415762801123},{"$type":"LcvPoint","Bandwidth":0.04511275831919965,"Score":0.2979237280007358},{"$type":"LcvPoint","Bandwidth":0.05444174473855079,"Score":0.29599421447597923},{"$type":"LcvPoint","Bandwidth":0.06569989689404797,"Score":0.29361272676154754},{"$type":"LcvPoint","Bandwidth":0.0792861520624998,"Score":0.29123254423382355},{"$type":"LcvPoint","Bandwidth":0.09568194481363548,"Score":0.2888412256640948},{"$type":"LcvPoint","Bandwidth":0.11546826684315366,"Score":0.2860343324009148},{"$type":"LcvPoint","Bandwidth":0.13934625465369607,"Score":0.28304375662786885},{"$type":"LcvPoint","Bandwidth":0.16816203461673424,"Score":0.28090178224481804},{"$type":"LcvPoint","Bandwidth":0.20293670581041073,"Score":0.27982634009891016},{"$type":"LcvPoint","Bandwidth":0.24490252308759225,"Score":0.2784001992673171},{"$type":"LcvPoint","Bandwidth":0.2955465625361096,"Score":0.27522966141725624},{"$type":"LcvPoint","Bandwidth":0.3566634166348283,"Score":0.27133993752514957},{"$type":"LcvPoint","Bandwidth":0.4304187863801896,"Score":0.26593614477536576},{"$type":"LcvPoint","Bandwidth":0.5194262237965237,"Score":0.2547557169855852},{"$type":"LcvPoint","Bandwidth":0.6268397442327218,"Score":0.24921154707264132},{"$type":"LcvPoint","Bandwidth":0.7564655902002879,"Score":0.274154238989854},{"$type":"LcvPoint","Bandwidth":0.9128971071505939,"Score":0.33501552583338795},{"$type":"LcvPoint","Bandwidth":1.1016775105702696,"Score":0.4241843782159357},{"$type":"LcvPoint","Bandwidth":1.3294963121140564,"Score":0.5371349792588178},{"$type":"LcvPoint","Bandwidth":1.6044263652163715,"Score":0.6822163313927013},{"$type":"LcvPoint","Bandwidth":1.936209929990825,"Score":0.8941797701206242},{"$type":"LcvPoint","Bandwidth":2.336603894245718,"Score":1.2186772515370994},{"$type":"LcvPoint","Bandwidth":2.8197963836649294,"Score":1.7382423399863196},{"$type":"LcvPoint","Bandwidth":3.4029095239082268,"Score":2.567381511939664},{"$type":"LcvPoint","Bandwidth":4.10660617021393,"Score":3.7093855861384384},{"$type":"LcvPoint","Bandwidth":4.955822104218231,"Score":4.933150749078162},{"$type":"LcvPoint","Bandwidth":5.980649643688273,"Score":5.998260887957603},{"$type":"LcvPoint","Bandwidth":7.217403976245233,"Score":6.834601009641538},{"$type":"LcvPoint","Bandwidth":8.709910003053768,"Score":7.4673949103055035},{"$type":"LcvPoint","Bandwidth":10.511055292316163,"Score":7.938054530673368},{"$type":"LcvPoint","Bandwidth":12.684664172120215,"Score":8.283018391373076}],"OwnNotes":[],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Obj RefId="127">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y, net of other terms","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y, net of other terms","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[0.6597676021381799,-1.2999588555481023,-2.5716537268624444,-4.058560187182811,-4.126277758014567,-5.793062069285792,-5.79305850349882,-6.830361845746399,-7.8282789525748,-9.805664678793041,-9.856503813699538,-10.072703757832475,-8.86551752894613,-9.48237320875053,-10.84584150745281,-10.534873205023036,-10.378843360325343,-10.373287811540864,-9.149628839214326,-10.442066362722455,-12.53057593804292,-12.21701867041353,-10.385403239125228,-10.799895169516542,-10.238846295890779,-11.46937579589115,-9.48793071787716,-11.697295060654001,-11.841577965617502,-10.977608479694565,-10.264999490098004,-10.035240739506495,-9.372150857805225,-9.875840514940093,-9.873319654813312,-9.161014342784775,-9.590512755034698,-10.420676278398487,-10.418806683244666,-9.080192610066936],"Controls":[]}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="128">
              <TNRef RefId="2" />
              <LST />
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="129">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="130">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"AnalysisResult","Models":[{"$type":"ModelAnalysis","AdjustedPValue":0.825,"Fit":{"$type":"RegressionResult","Model":"Linear","Estimator":"FullyModified","ParameterNames":["b0","b1","Z1"],"Terms":[{"$type":"TermEstimate","Name":"b0","Estimate":-0.11740157702203646,"StandardError":0.10847816299265273,"Lower":-0.33719921328073876,"Upper":0.10239605923666587},{"$type":"TermEstimate","Name":"b1","Estimate":0.9790404025803618,"StandardError":0.020208485115150714,"Lower":0.9380941223508549,"Upper":1.019986682809869},{"$type":"TermEstimate","Name":"Z1","Estimate":1.0118014686217096,"StandardError":0.01936467059441339,"Lower":0.9725649190143131,"Upper":1.0510380182291061}],"StandardErrors":[0.10847816299265273,0.020208485115150714,0.01936467059441339],"ResidualSumOfSquares":1.7392007614430858,"RSquared":0.9986081138059185,"Alpha":0.05,"TurningPoints":[],"LongRunBandwidth":1.5194469235662669,"Lead":null,"Lag":null,"Fitted":[0.7107928920212352,-2.8347057976724592,-3.4912301469804587,-5.0005177725304275,-4.809263386017278,-7.442627782964261,-7.520074777071625,-9.602419328553443,-11.632745182617356,-14.400549802334222,-14.985001391506803,-16.209052903435794,-14.162886312375612,-15.509544348906367,-17.081195364661713,-18.705065892759116,-19.40831452181572,-19.109720810602518,-16.50722283919667,-16.560563616417546,-20.178750336775586,-19.033554668813373,-17.17963119714907,-17.451462775055795,-17.345412424881843,-19.3217977489099,-17.785686188928118,-20.242053270257117,-20.278022871801646,-20.503826265817523,-19.497777025326876,-19.96866550417535,-19.02507325771799,-18.707337141407944,-18.913772385774948,-17.4753109620163,-17.24606146482767,-18.662453198709493,-18.889492319808042,-14.153043841429941],"Residuals":[0.36224745894134847,-0.004515056418445962,-0.2514958413348145,-0.08209879202664094,-0.05177964035269689,-0.1908798772820175,-0.10018382464823983,-0.05138660613979873,-0.176793450337426,-0.255561064732742,-0.1635589999067797,-0.16189845468061037,0.28525979776579113,0.1789648221625697,-0.05409446725672851,-0.12443106354812628,0.005500910890837929,0.10230824061633825,0.333279724005795,-0.21381744669933056,-0.2717234600372578,-0.15633371105342064,0.5306146251247625,0.006462082134241598,0.05913176788699559,-0.3873747556624849,0.03199588874474557,-0.04673632342341705,0.03983967757084983,0.3098205228999831,0.22101106481416366,-0.10781351026198394,0.056569179992834506,-0.22945715923006205,0.1379021728762737,0.29304907346314835,0.023066562978119265,-0.2730350344024792,-0.3257161966816611,-0.030792415759909986],"FittedModel":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.80826877131668,2.926676825644537],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[1.0118014686217096]},"OwnNotes":[],"Sample":0},"Cointegration":{"$type":"CointegrationResult","Za":null,"Pu":null,"LongRunBandwidth":null,"Draws":null,"Seed":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Trend":"Constant","Lag":2,"Table":[-4.684903293379861,-3.9668922898228223,-3.61396547008547],"Test":"EngleGranger","Model":"Linear","Method":"MacKinnon","Statistic":-5.981264722551303,"PValue":9.181069250227457E-06,"Alpha":0.05,"CriticalValue":-3.7409426600590754,"Claim":"Y and X, Z1 are not cointegrated","PValueBound":null,"OwnNotes":[],"Sample":0},"Relation":{"$type":"CointegrationResult","Za":null,"Pu":null,"LongRunBandwidth":null,"Draws":39,"Seed":1,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Trend":"Constant","Lag":1,"Table":[],"Test":"Relation","Model":"Linear","Method":"Bootstrap","Statistic":3.696257213022164,"PValue":0.025,"Alpha":0.05,"CriticalValue":3.000807447369225,"Claim":"Y and X, Z1 are not cointegrated","PValueBound":null,"OwnNotes":[],"Sample":0},"Tests":[{"$type":"NamedTest","Name":"SNU bootstrap","Test":{"$type":"KernelTestResult","CriticalValueLow":-2.2634422301185975,"Centre":-0.9884414125129666,"Bandwidth":0.8740859855881912,"BandwidthRule":"Spread","BandwidthExponent":0.3333333333333333,"BlockSize":null,"BlockCount":null,"BlockBandwidth":null,"Residual":null,"FitScope":null,"Draws":39,"Seed":1,"Undefined":0,"RegressorOrder":1,"ErrorOrder":3,"CrossOrder":0,"SplineKnots":0,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":null,"BootstrapStatistics":[-1.1283911196632013,-0.8234409164630854,0.6149795895840366,-0.1741277371356321,-0.6301795992064625,-0.2890513872115524,-0.975593484311918,-1.6058259973822382,-0.9067493034655453,-0.9527202666935021,-1.526763276068603,-1.086438814873996,-0.5990109825690791,-1.027027687127553,-0.9005015697065768,-1.5772075609195915,-0.6821191446550794,-1.6567273423547453,-1.3572184174854898,-1.4027899260628012,-0.9948506329147546,-1.357546474345999,-1.185807908530785,-0.3443599540664374,-1.3658379631592468,-1.5925250516825562,-0.9498109882973993,-1.5742696016768003,0.28655940509266453,-1.5572952656978525,-0.817557235952334,-0.8591547332722504,-1.106589182937875,-0.8596953807773999,-1.3839895032972234,-0.7584005569626626,-1.2995923490691121,-1.3031895868977377,-0.8383971797873112],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Snu","Model":"Linear","Method":"Bootstrap","Statistic":-0.8915086459888973,"PValue":0.825,"Alpha":0.05,"CriticalValue":0.28655940509266453,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}},{"$type":"NamedTest","Name":"MHM bootstrap","Test":{"$type":"KernelTestResult","CriticalValueLow":null,"Centre":null,"Bandwidth":0.8740859855881912,"BandwidthRule":"Spread","BandwidthExponent":0.3333333333333333,"BlockSize":null,"BlockCount":null,"BlockBandwidth":null,"Residual":null,"FitScope":null,"Draws":39,"Seed":1,"Undefined":0,"RegressorOrder":1,"ErrorOrder":3,"CrossOrder":0,"SplineKnots":0,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":null,"BootstrapStatistics":[0.10431958265275443,0.13603695023212345,0.31731825393636015,0.19436599341703883,0.0957187920242043,0.1860722301870539,0.04023078911991362,0.026611779881442636,0.0804276159984351,0.08743063153381203,0.05596223067138858,0.04889691590815846,0.12940679016037054,0.10365969738315814,0.11473615659573623,0.040782177342549554,0.15314053268518094,0.023912705063835037,0.020692532603051046,0.04069148292920791,0.09163265674721337,0.04779572575028503,0.0379988939245885,0.12194518437616661,0.06821637082440833,0.030519818177858826,0.05388689094633249,0.0046398910890103695,0.2533264554735362,0.012227417890317477,0.07914803039600662,0.08515435067014615,0.08437690392435901,0.10534906225862317,0.028148727804387267,0.12850558455846814,0.04436014011014104,0.07758420111029342,0.11075791518741698],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Mhm","Model":"Linear","Method":"Bootstrap","Statistic":0.06945963241509343,"PValue":0.575,"Alpha":0.05,"CriticalValue":0.2533264554735362,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}},{"$type":"NamedTest","Name":"SNU subsampling","Test":{"$type":"KernelTestResult","CriticalValueLow":-1.0243675462368342,"Centre":null,"Bandwidth":0.6022083906771287,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":24,"BlockCount":17,"BlockBandwidth":0.6022083906771287,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[-0.6639668806327945,-0.7303631429863254,-0.8435411863425665,-0.8736430349689261,-0.8475377188968363,-0.923414719104098,-0.9481353891800026,-0.9890042261469225,-0.9320676163363997,-0.7841635711482406,-0.7640915590413555,-0.9072543506228077,-1.0112257207355155,-1.0243675462368342,-0.9251915759022128,-0.7549862862525569,-0.8904142719418757],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Snu","Model":"Linear","Method":"Subsampling","Statistic":-0.6826150653691853,"PValue":0.9411764705882353,"Alpha":0.05,"CriticalValue":1.0243675462368342,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":["There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.","Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable."],"Sample":0}},{"$type":"NamedTest","Name":"MHM subsampling","Test":{"$type":"KernelTestResult","CriticalValueLow":null,"Centre":null,"Bandwidth":0.6022083906771287,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":24,"BlockCount":17,"BlockBandwidth":0.6022083906771287,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":0.02868448489488255,"BiasBlockSizeLow":12,"BiasBlockSizeHigh":25,"D":0,"Lambda":0,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[0.04341958441024096,0.03249402268050701,0.038548943075589065,0.03555850482358673,0.03672047928020464,0.03395277426056896,0.02592573538705227,0.024365595655120073,0.025035527109292313,0.027070073917458755,0.027167972350368042,0.02302451903348791,0.020005218278422436,0.020125492232451435,0.022440302851282908,0.026762387301096917,0.025019110566272935],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Mhm","Model":"Linear","Method":"Subsampling","Statistic":0.026240645609729264,"PValue":0.5294117647058824,"Alpha":0.05,"CriticalValue":0.04341958441024096,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":["There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.","Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable."],"Sample":0}},{"$type":"NamedTest","Name":"portmanteau","Test":{"$type":"PortmanteauResult","Lag":10,"ArOrder":1,"AsPublished":false,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Portmanteau","Model":"Linear","Method":"ChiSquared","Statistic":18.971126590594807,"PValue":0.0254395215644639,"Alpha":0.05,"CriticalValue":16.91897760462043,"Claim":"Y is a straight line in X (with Z1), plus stationary error that is AR(1)","PValueBound":null,"OwnNotes":[],"Sample":0}},{"$type":"NamedTest","Name":"adaptive","Test":{"$type":"AdaptiveResult","ShortRunOnly":false,"Draws":39,"Seed":1,"Undefined":0,"BootstrapStatistics":[0.35710822998504305,0.694821156993517,2.5936490198646456,1.4947466382394998,1.494205322448976,1.0510026249468187,2.3087997010924677,1.3886799882055867,1.293591467486181,3.0009128078848826,1.7464916113129112,0.9177924370867863,0.5539386234229715,3.0032153929778764,1.1260449063379172,0.511550261613642,3.002213944437662,0.9181390616948715,2.084198261763951,0.9181878518590408,1.2062778925491482,1.389629068760284,1.2939099212172995,1.2068309509365376,0.19272678346960137,0.4712259994152012,0.6943113318700845,0.5543242859037835,3.69676803864593,1.0515588632539858,0.3573644726737697,0.43166881402529866,0.22349737318916604,1.4935349552967478,0.799960130381396,3.69685505002292,0.8571661331841685,2.0853152231912873,0.9830522762818841],"BestRival":{"Name":"a polynomial of degree 2","Degree":2},"ErrorCoefficients":[0.0978209082613196,-0.16863911741019,-0.4602665229379742],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-8.929675740757304,2.9748546137033554],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0}],"Coefficients":[0.9953687362383767]}},"Test":"Adaptive","Model":"Linear","Method":"Bootstrap","Statistic":2.307141473015864,"PValue":0.2,"Alpha":0.05,"CriticalValue":3.69676803864593,"Claim":"Y is a straight line in X (with Z1), plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}}]}],"UnitRoot":{"$type":"UnitRootResult","Trend":"Constant","Lag":0,"Table":[-3.610399601308181,-2.939108945868946,-2.6080629651545038],"Test":"Adf","Model":"","Method":"MacKinnon","Statistic":-4.163735518472501,"PValue":0.000758484209370442,"Alpha":0.05,"CriticalValue":-2.8615927630969753,"Claim":"X has a unit root","PValueBound":null,"OwnNotes":[],"Sample":0},"Stationarity":{"$type":"UnitRootResult","Trend":"Constant","Lag":4,"Table":[0.739,0.463,0.347],"Test":"Kpss","Model":"","Method":"Table","Statistic":0.5517087091358628,"PValue":0.030020561005436305,"Alpha":0.05,"CriticalValue":0.463,"Claim":"X is stationary around a constant","PValueBound":null,"OwnNotes":[],"Sample":0},"Memory":{"$type":"MemoryResult","Model":"ARTFIMA","D":0.075237629132329,"Lambda":1E-06,"DStandardError":0.1682335080022479,"LambdaStandardError":null,"OnBoundary":true,"AsPublished":false,"OwnNotes":["The search for lambda ended on its lower boundary (1E-06): the data show no tempering, as under plain long memory."],"Sample":0},"Lcv":{"$type":"LcvResult","Bandwidth":0.6022083906771287,"Score":0.2485331766331444,"OnBoundary":false,"Smoother":"LocalConstant","Gap":0,"Trim":0,"AsPublished":false,"Curve":[{"$type":"LcvPoint","Bandwidth":0.0012684664172120214,"Score":0.30143761725587986},{"$type":"LcvPoint","Bandwidth":0.0015307759371896035,"Score":0.30143761725587986},{"$type":"LcvPoint","Bandwidth":0.001847329135468185,"Score":0.30143761725587986},{"$type":"LcvPoint","Bandwidth":0.0022293432055216188,"Score":0.3014376172558103},{"$type":"LcvPoint","Bandwidth":0.0026903549738827802,"Score":0.3014376171498556},{"$type":"LcvPoint","Bandwidth":0.003246700583189152,"Score":0.3014376009934698},{"$type":"LcvPoint","Bandwidth":0.003918094370152085,"Score":0.30143709970959487},{"$type":"LcvPoint","Bandwidth":0.0047283274512299215,"Score":0.3014319108370852},{"$type":"LcvPoint","Bandwidth":0.005706110770677184,"Score":0.3014060187737881},{"$type":"LcvPoint","Bandwidth":0.006886092484726034,"Score":0.3013247589400686},{"$type":"LcvPoint","Bandwidth":0.008310085733329167,"Score":0.3011392188941855},{"$type":"LcvPoint","Bandwidth":0.010028550306063515,"Score":0.30082095623266464},{"$type":"LcvPoint","Bandwidth":0.012102380705638738,"Score":0.3004025397154087},{"$type":"LcvPoint","Bandwidth":0.014605063969780237,"Score":0.2999309030966602},{"$type":"LcvPoint","Bandwidth":0.0176252837147974,"Score":0.29942694955199156},{"$type":"LcvPoint","Bandwidth":0.02127006267619772,"Score":0.2990087831635841},{"$type":"LcvPoint","Bandwidth":0.025668555103572657,"Score":0.2988981661022795},{"$type":"LcvPoint","Bandwidth":0.030976623394836575,"Score":0.2990625544966676},{"$type":"LcvPoint","Bandwidth":0.03738236114474484,"Score":0.2989415762801123},{"$type":"LcvPoint","Bandwidth":0.04511275831919965,"Score":0.2979237280007358},{"$type":"LcvPoint","Bandwidth":0.05444174473855079,"Score":0.29599421447597923},{"$type":"LcvPoint","Bandwidth":0.06569989689404797,"Score":0.29361272676154754},{"$type":"LcvPoint","Bandwidth":0.0792861520624998,"Score":0.29123254423382355},{"$type":"LcvPoint","Bandwidth":0.09568194481363548,"Score":0.2888412256640948},{"$type":"LcvPoint","Bandwidth":0.11546826684315366,"Score":0.2860343324009148},{"$type":"LcvPoint","Bandwidth":0.13934625465369607,"Score":0.28304375662786885},{"$type":"LcvPoint","Bandwidth":0.16816203461673424,"Score":0.28090178224481804},{"$type":"LcvPoint","Bandwidth":0.20293670581041073,"Score":0.27982634009891016},{"$type":"LcvPoint","Bandwidth":0.24490252308759225,"Score":0.2784001992673171},{"$type":"LcvPoint","Bandwidth":0.2955465625361096,"Score":0.27522966141725624},{"$type":"LcvPoint","Bandwidth":0.3566634166348283,"Score":0.27133993752514957},{"$type":"LcvPoint","Bandwidth":0.4304187863801896,"Score":0.26593614477536576},{"$type":"LcvPoint","Bandwidth":0.5194262237965237,"Score":0.2547557169855852},{"$type":"LcvPoint","Bandwidth":0.6268397442327218,"Score":0.24921154707264132},{"$type":"LcvPoint","Bandwidth":0.7564655902002879,"Score":0.274154238989854},{"$type":"LcvPoint","Bandwidth":0.9128971071505939,"Score":0.33501552583338795},{"$type":"LcvPoint","Bandwidth":1.1016775105702696,"Score":0.4241843782159357},{"$type":"LcvPoint","Bandwidth":1.3294963121140564,"Score":0.5371349792588178},{"$type":"LcvPoint","Bandwidth":1.6044263652163715,"Score":0.6822163313927013},{"$type":"LcvPoint","Bandwidth":1.936209929990825,"Score":0.8941797701206242},{"$type":"LcvPoint","Bandwidth":2.336603894245718,"Score":1.2186772515370994},{"$type":"LcvPoint","Bandwidth":2.8197963836649294,"Score":1.7382423399863196},{"$type":"LcvPoint","Bandwidth":3.4029095239082268,"Score":2.567381511939664},{"$type":"LcvPoint","Bandwidth":4.10660617021393,"Score":3.7093855861384384},{"$type":"LcvPoint","Bandwidth":4.955822104218231,"Score":4.933150749078162},{"$type":"LcvPoint","Bandwidth":5.980649643688273,"Score":5.998260887957603},{"$type":"LcvPoint","Bandwidth":7.217403976245233,"Score":6.834601009641538},{"$type":"LcvPoint","Bandwidth":8.709910003053768,"Score":7.4673949103055035},{"$type":"LcvPoint","Bandwidth":10.511055292316163,"Score":7.938054530673368},{"$type":"LcvPoint","Bandwidth":12.684664172120215,"Score":8.283018391373076}],"OwnNotes":[],"Sample":1},"Settings":{"$type":"AnalysisSettings","Models":[{"Kind":"Linear","Degree":null,"Formula":null,"Start":null}],"Bandwidth":{"Fixed":null,"Rule":null,"Exponent":null},"BlockSize":null,"Draws":39,"Seed":1,"Alpha":0.05,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]}},"Finding":{"Kind":"Supported","Reason":"The data support Linear as a long-run relation: its residuals return to their mean (p = 0.0250), and its form is not rejected (p = 0.2000), which does not prove it.","NextSteps":[],"Candidate":0},"OwnNotes":[],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Ref RefId="20" />
                  <Ref RefId="127" />
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Fit</S>
        <Obj N="Value" RefId="131">
          <TNRef RefId="7" />
          <ToString>Y = 0.0202935 + 1.03612*X + 0.0042623*X^2 + 1.00351*Z1 - 0.0979782*break 20</ToString>
          <Props>
            <S N="Model">Quadratic</S>
            <S N="Estimator">FullyModified</S>
            <S N="Equation">Y = 0.0202935 + 1.03612*X + 0.0042623*X^2 + 1.00351*Z1 - 0.0979782*break 20</S>
            <Obj N="ParameterNames" RefId="132">
              <TNRef RefId="8" />
              <LST>
                <S>b0</S>
                <S>b1</S>
                <S>b2</S>
                <S>Z1</S>
                <S>break 20</S>
              </LST>
            </Obj>
            <Obj N="Coefficients" RefId="133">
              <TNRef RefId="9" />
              <LST>
                <Db>0.020293532502508427</Db>
                <Db>1.036123021856727</Db>
                <Db>0.004262302258472259</Db>
                <Db>1.0035072299653462</Db>
                <Db>-0.09797820433986476</Db>
              </LST>
            </Obj>
            <Obj N="Terms" RefId="134">
              <TNRef RefId="3" />
              <LST>
                <Obj RefId="135">
                  <TNRef RefId="4" />
                  <ToString>b0 = 0.0202935</ToString>
                  <Props>
                    <S N="Name">b0</S>
                    <Db N="Estimate">0.020293532502508427</Db>
                    <Db N="StandardError">0.17398358475891681</Db>
                    <Db N="Lower">-0.33291192230153166</Db>
                    <Db N="Upper">0.3734989873065485</Db>
                  </Props>
                </Obj>
                <Obj RefId="136">
                  <TNRef RefId="4" />
                  <ToString>b1 = 1.03612</ToString>
                  <Props>
                    <S N="Name">b1</S>
                    <Db N="Estimate">1.036123021856727</Db>
                    <Db N="StandardError">0.05438128757945811</Db>
                    <Db N="Lower">0.9257231387933487</Db>
                    <Db N="Upper">1.1465229049201053</Db>
                  </Props>
                </Obj>
                <Obj RefId="137">
                  <TNRef RefId="4" />
                  <ToString>b2 = 0.0042623</ToString>
                  <Props>
                    <S N="Name">b2</S>
                    <Db N="Estimate">0.004262302258472259</Db>
                    <Db N="StandardError">0.0036729533446308725</Db>
                    <Db N="Lower">-0.0031941894465469375</Db>
                    <Db N="Upper">0.011718793963491455</Db>
                  </Props>
                </Obj>
                <Obj RefId="138">
                  <TNRef RefId="4" />
                  <ToString>Z1 = 1.00351</ToString>
                  <Props>
                    <S N="Name">Z1</S>
                    <Db N="Estimate">1.0035072299653462</Db>
                    <Db N="StandardError">0.020359337394057115</Db>
                    <Db N="Lower">0.9621755777078002</Db>
                    <Db N="Upper">1.0448388822228922</Db>
                  </Props>
                </Obj>
                <Obj RefId="139">
                  <TNRef RefId="4" />
                  <ToString>break 20 = -0.0979782</ToString>
                  <Props>
                    <S N="Name">break 20</S>
                    <Db N="Estimate">-0.09797820433986476</Db>
                    <Db N="StandardError">0.0737942048878484</Db>
                    <Db N="Lower">-0.24778840474142408</Db>
                    <Db N="Upper">0.05183199606169456</Db>
                  </Props>
                </Obj>
              </LST>
            </Obj>
            <Obj N="StandardErrors" RefId="140">
              <TNRef RefId="9" />
              <LST>
                <Db>0.17398358475891681</Db>
                <Db>0.05438128757945811</Db>
                <Db>0.0036729533446308725</Db>
                <Db>0.020359337394057115</Db>
                <Db>0.0737942048878484</Db>
              </LST>
            </Obj>
            <Db N="ResidualSumOfSquares">1.738303199490935</Db>
            <Db N="RSquared">0.9986088321267227</Db>
            <B N="Converged">true</B>
            <Db N="Alpha">0.05</Db>
            <Db N="TurningPoint">-121.54499599332799</Db>
            <Nil N="TurningPointLower" />
            <Nil N="TurningPointUpper" />
            <B N="TurningPointInRange">false</B>
            <Nil N="TurningPointLevel" />
            <Obj N="TurningPoints" RefId="141">
              <TNRef RefId="10" />
              <LST>
                <Obj RefId="142">
                  <TN RefId="22">
                    <T>CointegrationPS.TimeSeries.Estimation.TurningPoint</T>
                    <T>System.Object</T>
                  </TN>
                  <ToString>Trough at -121.545</ToString>
                  <Props>
                    <S N="Kind">Trough</S>
                    <Db N="X">-121.54499599332799</Db>
                    <Nil N="Lower" />
                    <Nil N="Upper" />
                    <B N="InRange">false</B>
                    <Nil N="Level" />
                  </Props>
                </Obj>
              </LST>
            </Obj>
            <Db N="LongRunBandwidth">1.261840725472792</Db>
            <Nil N="Lead" />
            <Nil N="Lag" />
            <Obj N="Fitted" RefId="143">
              <TNRef RefId="9" />
              <LST>
                <Db>0.8695789226823467</Db>
                <Db>-2.74548023327778</Db>
                <Db>-3.4498812583286567</Db>
                <Db>-5.0126612265414145</Db>
                <Db>-4.826251776711475</Db>
                <Db>-7.475320426850485</Db>
                <Db>-7.553731603227133</Db>
                <Db>-9.632300273188058</Db>
                <Db>-11.649291258282624</Db>
                <Db>-14.37877379838449</Db>
                <Db>-14.956092273805524</Db>
                <Db>-16.16633099613967</Db>
                <Db>-14.149043417620105</Db>
                <Db>-15.47705723069953</Db>
                <Db>-17.010540307465362</Db>
                <Db>-18.631734540589587</Db>
                <Db>-19.33012033565211</Db>
                <Db>-19.031638003079674</Db>
                <Db>-16.469849110518332</Db>
                <Db>-16.6062585839014</Db>
                <Db>-20.13184319552194</Db>
                <Db>-19.00324593223337</Db>
                <Db>-17.202648253455248</Db>
                <Db>-17.47550994646577</Db>
                <Db>-17.383356046225124</Db>
                <Db>-19.323359181601834</Db>
                <Db>-17.835548874675503</Db>
                <Db>-20.217891683558605</Db>
                <Db>-20.245175375499258</Db>
                <Db>-20.489897042109547</Db>
                <Db>-19.51438947011755</Db>
                <Db>-19.99398188369537</Db>
                <Db>-19.066519215972495</Db>
                <Db>-18.747784919490847</Db>
                <Db>-18.94571256454849</Db>
                <Db>-17.52868433967609</Db>
                <Db>-17.298643628361994</Db>
                <Db>-18.693480529325775</Db>
                <Db>-18.919912843103823</Db>
                <Db>-14.238560631357199</Db>
              </LST>
            </Obj>
            <Obj N="Residuals" RefId="144">
              <TNRef RefId="9" />
              <LST>
                <Db>0.20346142828023694</Db>
                <Db>-0.09374062081312529</Db>
                <Db>-0.2928447299866166</Db>
                <Db>-0.0699553380156539</Db>
                <Db>-0.034791249658500334</Db>
                <Db>-0.1581872333957941</Db>
                <Db>-0.06652699849273169</Db>
                <Db>-0.021505661505184293</Db>
                <Db>-0.16024737467215822</Db>
                <Db>-0.2773370686824741</Db>
                <Db>-0.19246811760805826</Db>
                <Db>-0.20462036197673328</Db>
                <Db>0.27141690301028376</Db>
                <Db>0.14647770395573367</Db>
                <Db>-0.12474952445307963</Db>
                <Db>-0.19776241571765496</Db>
                <Db>-0.07269327527276914</Db>
                <Db>0.024225433093494786</Db>
                <Db>0.29590599532745543</Db>
                <Db>-0.16812247921547652</Db>
                <Db>-0.31863060129090215</Db>
                <Db>-0.18664244763342452</Db>
                <Db>0.5536316814309394</Db>
                <Db>0.030509253544217074</Db>
                <Db>0.0970753892302767</Db>
                <Db>-0.38581332297055226</Db>
                <Db>0.08185857449213074</Db>
                <Db>-0.07089791012192848</Db>
                <Db>0.006992181268461906</Db>
                <Db>0.2958912991920073</Db>
                <Db>0.23762350960483758</Db>
                <Db>-0.08249713074196308</Db>
                <Db>0.09801513824733732</Db>
                <Db>-0.1890093811471587</Db>
                <Db>0.16984235164981598</Db>
                <Db>0.3464224511229368</Db>
                <Db>0.07564872651244414</Db>
                <Db>-0.24200770378619652</Db>
                <Db>-0.2952956733858798</Db>
                <Db>0.05472437416734799</Db>
              </LST>
            </Obj>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="145">
              <TNRef RefId="2" />
              <LST>
                <S>The curvature is not significant, so the turning point has no bounded interval.</S>
                <S>The turning point (-121.5) lies outside the data (-12.27 to 0.4168), so it is an extrapolation.</S>
              </LST>
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="146">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="147">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"RegressionResult","Model":"Quadratic","Estimator":"FullyModified","ParameterNames":["b0","b1","b2","Z1","break 20"],"Terms":[{"$type":"TermEstimate","Name":"b0","Estimate":0.020293532502508427,"StandardError":0.17398358475891681,"Lower":-0.33291192230153166,"Upper":0.3734989873065485},{"$type":"TermEstimate","Name":"b1","Estimate":1.036123021856727,"StandardError":0.05438128757945811,"Lower":0.9257231387933487,"Upper":1.1465229049201053},{"$type":"TermEstimate","Name":"b2","Estimate":0.004262302258472259,"StandardError":0.0036729533446308725,"Lower":-0.0031941894465469375,"Upper":0.011718793963491455},{"$type":"TermEstimate","Name":"Z1","Estimate":1.0035072299653462,"StandardError":0.020359337394057115,"Lower":0.9621755777078002,"Upper":1.0448388822228922},{"$type":"TermEstimate","Name":"break 20","Estimate":-0.09797820433986476,"StandardError":0.0737942048878484,"Lower":-0.24778840474142408,"Upper":0.05183199606169456}],"StandardErrors":[0.17398358475891681,0.05438128757945811,0.0036729533446308725,0.020359337394057115,0.0737942048878484],"ResidualSumOfSquares":1.738303199490935,"RSquared":0.9986088321267227,"Alpha":0.05,"TurningPoints":[{"$type":"TurningPoint","Kind":"Trough","X":-121.54499599332799,"Lower":null,"Upper":null,"InRange":false,"Level":null}],"LongRunBandwidth":1.261840725472792,"Lead":null,"Lag":null,"Fitted":[0.8695789226823467,-2.74548023327778,-3.4498812583286567,-5.0126612265414145,-4.826251776711475,-7.475320426850485,-7.553731603227133,-9.632300273188058,-11.649291258282624,-14.37877379838449,-14.956092273805524,-16.16633099613967,-14.149043417620105,-15.47705723069953,-17.010540307465362,-18.631734540589587,-19.33012033565211,-19.031638003079674,-16.469849110518332,-16.6062585839014,-20.13184319552194,-19.00324593223337,-17.202648253455248,-17.47550994646577,-17.383356046225124,-19.323359181601834,-17.835548874675503,-20.217891683558605,-20.245175375499258,-20.489897042109547,-19.51438947011755,-19.99398188369537,-19.066519215972495,-18.747784919490847,-18.94571256454849,-17.52868433967609,-17.298643628361994,-18.693480529325775,-18.919912843103823,-14.238560631357199],"Residuals":[0.20346142828023694,-0.09374062081312529,-0.2928447299866166,-0.0699553380156539,-0.034791249658500334,-0.1581872333957941,-0.06652699849273169,-0.021505661505184293,-0.16024737467215822,-0.2773370686824741,-0.19246811760805826,-0.20462036197673328,0.27141690301028376,0.14647770395573367,-0.12474952445307963,-0.19776241571765496,-0.07269327527276914,0.024225433093494786,0.29590599532745543,-0.16812247921547652,-0.31863060129090215,-0.18664244763342452,0.5536316814309394,0.030509253544217074,0.0970753892302767,-0.38581332297055226,0.08185857449213074,-0.07089791012192848,0.006992181268461906,0.2958912991920073,0.23762350960483758,-0.08249713074196308,0.09801513824733732,-0.1890093811471587,0.16984235164981598,0.3464224511229368,0.07564872651244414,-0.24200770378619652,-0.2952956733858798,0.05472437416734799],"FittedModel":{"Curve":{"Model":{"Kind":"Linear","Degree":2,"Formula":null,"Start":null},"Coordinates":[-8.841423256833192,2.8711061995136733,0.03808838450428273],"Basis":{"Degree":2,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[{"Name":"Z1","Kind":"Control","Pattern":[],"Control":0},{"Name":"break 20","Kind":"LevelBreak","Pattern":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1],"Control":-1}],"Coefficients":[1.0035072299653462,-0.09797820433986476]},"OwnNotes":["The curvature is not significant, so the turning point has no bounded interval.","The turning point (-121.5) lies outside the data (-12.27 to 0.4168), so it is an extrapolation."],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="148">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[{"Name":"Z1","Values":[0.41519562929634835,-1.5464238954900944,-1.1765210407134725,-1.0288211193414563,-0.7381839931322125,-1.8490088385895678,-1.8357017170604168,-2.8365810439425623,-3.9997837338408493,-4.873014403289747,-5.316679522920712,-6.3275521633176846,-5.03542938730935,-5.875416923475386,-6.318711946121843,-8.333217077553218,-9.065957089130862,-8.67429771912945,-7.056997090869374,-6.361777771245893,-7.956747655848837,-7.0053131624413005,-6.292756749192326,-6.676023951201941,-7.08022474941016,-8.27813493501962,-8.304218609018758,-8.631469143279372,-8.43567305554032,-9.259279428498926,-9.053696527049166,-10.087958270497762,-9.641003248892218,-9.103112701671135,-8.943972453594652,-8.058568903903572,-7.667994652573636,-8.554429775333338,-8.83732983867641,-5.127389942354654]}]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Formula</S>
        <Obj N="Value" RefId="149">
          <TNRef RefId="13" />
          <ToString>Snu: statistic 1.65706, p = 0.5294, not rejected</ToString>
          <Props>
            <Db N="CriticalValueLow">-2.440893637144156</Db>
            <Nil N="Centre" />
            <Db N="Bandwidth">0.0980543488973179</Db>
            <S N="BandwidthRule">Lcv</S>
            <Nil N="BandwidthExponent" />
            <I32 N="BlockSize">24</I32>
            <I32 N="BlockCount">17</I32>
            <Db N="BlockBandwidth">0.0980543488973179</Db>
            <S N="Residual">Parametric</S>
            <S N="FitScope">Block</S>
            <Nil N="Draws" />
            <Nil N="Seed" />
            <I32 N="Undefined">0</I32>
            <Nil N="RegressorOrder" />
            <Nil N="ErrorOrder" />
            <Nil N="CrossOrder" />
            <Nil N="SplineKnots" />
            <Nil N="Bias" />
            <Nil N="BiasBlockSizeLow" />
            <Nil N="BiasBlockSizeHigh" />
            <Nil N="D" />
            <Nil N="Lambda" />
            <Nil N="LambdaExponent" />
            <Nil N="WeightRangeLow" />
            <Nil N="WeightRangeHigh" />
            <Obj N="BlockStatistics" RefId="150">
              <TNRef RefId="9" />
              <LST>
                <Db>2.0502880572667164</Db>
                <Db>2.2713116125462793</Db>
                <Db>2.037677680598588</Db>
                <Db>1.790390404074176</Db>
                <Db>1.781897039696877</Db>
                <Db>1.7865492752520924</Db>
                <Db>1.8009030528127048</Db>
                <Db>2.440893637144156</Db>
                <Db>1.6822846590245175</Db>
                <Db>1.2445623102074705</Db>
                <Db>0.04167934643928508</Db>
                <Db>-0.19735699895034</Db>
                <Db>0.43913984015788377</Db>
                <Db>0.37167772000697485</Db>
                <Db>0.8458209672673425</Db>
                <Db>0.2546339409041583</Db>
                <Db>0.23353153930521117</Db>
              </LST>
            </Obj>
            <Nil N="BootstrapStatistics" />
            <S N="Equation">Y = 1.63647 + 1.78526*X + tanh(X/0.997903)</S>
            <S N="Test">Snu</S>
            <S N="Model">a + b*x + tanh(x/c)</S>
            <S N="Method">Subsampling</S>
            <Db N="Statistic">1.6570568239424328</Db>
            <Db N="PValue">0.5294117647058824</Db>
            <Db N="Alpha">0.05</Db>
            <B N="Reject">false</B>
            <Db N="CriticalValue">2.440893637144156</Db>
            <S N="PValueText">0.5294</S>
            <S N="NullHypothesis">Y is a + b*x + tanh(x/c), with x = X, plus stationary error.</S>
            <S N="Conclusion">Not rejected at the 5% level (p = 0.5294): the data are compatible with the hypothesis that Y is a + b*x + tanh(x/c), with x = X, plus stationary error, which does not prove it.</S>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="151">
              <TNRef RefId="2" />
              <LST>
                <S>There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.</S>
                <S>Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable.</S>
              </LST>
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="152">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="153">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"KernelTestResult","CriticalValueLow":-2.440893637144156,"Centre":null,"Bandwidth":0.0980543488973179,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":24,"BlockCount":17,"BlockBandwidth":0.0980543488973179,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[2.0502880572667164,2.2713116125462793,2.037677680598588,1.790390404074176,1.781897039696877,1.7865492752520924,1.8009030528127048,2.440893637144156,1.6822846590245175,1.2445623102074705,0.04167934643928508,-0.19735699895034,0.43913984015788377,0.37167772000697485,0.8458209672673425,0.2546339409041583,0.23353153930521117],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":null,"Formula":"a \u002B b*x \u002B tanh(x/c)","Start":{"a":1.6364728120578613,"b":1.785264155136567,"c":0.9979029312498695}},"Coordinates":[1.6364728120578613,1.785264155136567,0.9979029312498695],"Basis":null,"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]}},"Test":"Snu","Model":"a \u002B b*x \u002B tanh(x/c)","Method":"Subsampling","Statistic":1.6570568239424328,"PValue":0.5294117647058824,"Alpha":0.05,"CriticalValue":2.440893637144156,"Claim":"Y is a \u002B b*x \u002B tanh(x/c), with x = X, plus stationary error","PValueBound":null,"OwnNotes":["There are too few blocks to resolve Alpha = 0.05: that takes 20, and with fewer Reject means only that p = 0.","Subsampling can be far from its level when the series is short (40 points). Test-SnuSpecification -Method Bootstrap is more reliable."],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="154">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Exponential</S>
        <Obj N="Value" RefId="155">
          <TNRef RefId="14" />
          <ToString>Portmanteau: statistic 4.61108, p = 0.2026, not rejected</ToString>
          <Props>
            <I32 N="Lag">4</I32>
            <I32 N="ArOrder">1</I32>
            <I32 N="DegreesOfFreedom">3</I32>
            <B N="AsPublished">false</B>
            <S N="Equation">Y = exp(-3.15071*abs(X))</S>
            <S N="Test">Portmanteau</S>
            <S N="Model">Exponential</S>
            <S N="Method">ChiSquared</S>
            <Db N="Statistic">4.611082233622315</Db>
            <Db N="PValue">0.20259345040025095</Db>
            <Db N="Alpha">0.05</Db>
            <B N="Reject">false</B>
            <Db N="CriticalValue">7.814727903251172</Db>
            <S N="PValueText">0.2026</S>
            <S N="NullHypothesis">Y is exp(-theta*|x|), with x = X, plus stationary error that is AR(1).</S>
            <S N="Conclusion">Not rejected at the 5% level (p = 0.2026): the data are compatible with the hypothesis that Y is exp(-theta*|x|), with x = X, plus stationary error that is AR(1), which does not prove it.</S>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="156">
              <TNRef RefId="2" />
              <LST>
                <S>-Model Exponential is exp(-theta*abs(x)), a peak of height 1 at x = 0, which these data do not show. For growth or decay use -Formula 'a*exp(b*x)' -Start @{ a = 1; b = 0 }.</S>
              </LST>
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="157">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="158">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"PortmanteauResult","Lag":4,"ArOrder":1,"AsPublished":false,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Exponential","Degree":null,"Formula":null,"Start":null},"Coordinates":[3.150710950552228],"Basis":null,"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]}},"Test":"Portmanteau","Model":"Exponential","Method":"ChiSquared","Statistic":4.611082233622315,"PValue":0.20259345040025095,"Alpha":0.05,"CriticalValue":7.814727903251172,"Claim":"Y is exp(-theta*|x|), with x = X, plus stationary error that is AR(1)","PValueBound":null,"OwnNotes":["-Model Exponential is exp(-theta*abs(x)), a peak of height 1 at x = 0, which these data do not show. For growth or decay use -Formula \u0027a*exp(b*x)\u0027 -Start @{ a = 1; b = 0 }."],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="159">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Adaptive</S>
        <Obj N="Value" RefId="160">
          <TNRef RefId="16" />
          <ToString>Adaptive: statistic 1.49347, p = 0.4750, not rejected</ToString>
          <Props>
            <S N="Rival">a broken line with 3 knots</S>
            <B N="ShortRunOnly">false</B>
            <I32 N="Draws">39</I32>
            <I64 N="Seed">1</I64>
            <I32 N="Undefined">0</I32>
            <Obj N="BootstrapStatistics" RefId="161">
              <TNRef RefId="9" />
              <LST>
                <Db>0.9181979021948944</Db>
                <Db>2.310560688903029</Db>
                <Db>2.3076114766451097</Db>
                <Db>1.1266734360863118</Db>
                <Db>0.32223024561058533</Db>
                <Db>1.49623657460752</Db>
                <Db>2.0834181032064016</Db>
                <Db>2.3056861857832573</Db>
                <Db>0.8576180162723009</Db>
                <Db>0.9822482965714943</Db>
                <Db>0.801414044930191</Db>
                <Db>0.5119108140343271</Db>
                <Db>2.084673003874817</Db>
                <Db>1.1264968914616602</Db>
                <Db>0.4316773230308284</Db>
                <Db>0.5120356775218826</Db>
                <Db>1.2074401415101028</Db>
                <Db>0.7998958360306907</Db>
                <Db>1.9001494840219062</Db>
                <Db>3.00102125959311</Db>
                <Db>2.0861137308875053</Db>
                <Db>1.2939228246221355</Db>
                <Db>0.9828742931266887</Db>
                <Db>2.5948668817811322</Db>
                <Db>0.4317915662836684</Db>
                <Db>0.07811746455265123</Db>
                <Db>1.3893106150291654</Db>
                <Db>3.6950557433480564</Db>
                <Db>1.6140368520703376</Db>
                <Db>1.747624125153255</Db>
                <Db>0.6462688852320342</Db>
                <Db>3.004265215102375</Db>
                <Db>1.0512034499751772</Db>
                <Db>3.699135162260062</Db>
                <Db>1.7472876529166337</Db>
                <Db>1.2940163506801463</Db>
                <Db>3.7022486775692722</Db>
                <Db>1.9034557018569294</Db>
                <Db>0.646082944229717</Db>
              </LST>
            </Obj>
            <S N="Equation">Y = 1.04436 + 1.82673*X</S>
            <S N="Test">Adaptive</S>
            <S N="Model">Linear</S>
            <S N="Method">Bootstrap</S>
            <Db N="Statistic">1.4934657043940378</Db>
            <Db N="PValue">0.475</Db>
            <Db N="Alpha">0.05</Db>
            <B N="Reject">false</B>
            <Db N="CriticalValue">3.699135162260062</Db>
            <S N="PValueText">0.4750</S>
            <S N="NullHypothesis">Y is a straight line in X, plus stationary error.</S>
            <S N="Conclusion">Not rejected at the 5% level (p = 0.4750): the data are compatible with the hypothesis that Y is a straight line in X, plus stationary error, which does not prove it.</S>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="162">
              <TNRef RefId="2" />
              <LST>
                <S>The residuals are very persistent. This test can pass where there is no long-run relation at all; Test-Cointegration -Method Bootstrap asks that.</S>
              </LST>
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="163">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="164">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"AdaptiveResult","ShortRunOnly":false,"Draws":39,"Seed":1,"Undefined":0,"BootstrapStatistics":[0.9181979021948944,2.310560688903029,2.3076114766451097,1.1266734360863118,0.32223024561058533,1.49623657460752,2.0834181032064016,2.3056861857832573,0.8576180162723009,0.9822482965714943,0.801414044930191,0.5119108140343271,2.084673003874817,1.1264968914616602,0.4316773230308284,0.5120356775218826,1.2074401415101028,0.7998958360306907,1.9001494840219062,3.00102125959311,2.0861137308875053,1.2939228246221355,0.9828742931266887,2.5948668817811322,0.4317915662836684,0.07811746455265123,1.3893106150291654,3.6950557433480564,1.6140368520703376,1.747624125153255,0.6462688852320342,3.004265215102375,1.0512034499751772,3.699135162260062,1.7472876529166337,1.2940163506801463,3.7022486775692722,1.9034557018569294,0.646082944229717],"BestRival":{"Name":"a broken line with 3 knots","Degree":null},"ErrorCoefficients":[0.8708957258858301],"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-15.171388687874773,5.46070420952736],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]}},"Test":"Adaptive","Model":"Linear","Method":"Bootstrap","Statistic":1.4934657043940378,"PValue":0.475,"Alpha":0.05,"CriticalValue":3.699135162260062,"Claim":"Y is a straight line in X, plus stationary error","PValueBound":null,"OwnNotes":["The residuals are very persistent. This test can pass where there is no long-run relation at all; Test-Cointegration -Method Bootstrap asks that."],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="165">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Stability</S>
        <Obj N="Value" RefId="166">
          <TN RefId="23">
            <T>CointegrationPS.Specification.Stability.StabilityResult</T>
            <T>CointegrationPS.Specification.SpecificationResult</T>
            <T>CointegrationPS.Data.TestResult</T>
            <T>CointegrationPS.Data.Result</T>
            <T>System.Object</T>
          </TN>
          <ToString>Stability: statistic 1.20616, p = 0.5000, not rejected</ToString>
          <Props>
            <I32 N="BreakTime">36</I32>
            <I32 N="BreakTimeLower">16</I32>
            <I32 N="BreakTimeUpper">36</I32>
            <S N="BreakIn">Slope</S>
            <Obj N="Before" RefId="167">
              <TNRef RefId="7" />
              <ToString>Y = 0.253122 + 1.76292*X</ToString>
              <Props>
                <S N="Model">Linear</S>
                <S N="Estimator">FullyModified</S>
                <S N="Equation">Y = 0.253122 + 1.76292*X</S>
                <Obj N="ParameterNames" RefId="168">
                  <TNRef RefId="8" />
                  <LST>
                    <S>b0</S>
                    <S>b1</S>
                  </LST>
                </Obj>
                <Obj N="Coefficients" RefId="169">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>0.2531223520188597</Db>
                    <Db>1.7629197070416553</Db>
                  </LST>
                </Obj>
                <Obj N="Terms" RefId="170">
                  <TNRef RefId="3" />
                  <LST>
                    <Obj RefId="171">
                      <TNRef RefId="4" />
                      <ToString>b0 = 0.253122</ToString>
                      <Props>
                        <S N="Name">b0</S>
                        <Db N="Estimate">0.2531223520188597</Db>
                        <Db N="StandardError">1.3230519053272527</Db>
                        <Db N="Lower">-2.4386469886847673</Db>
                        <Db N="Upper">2.9448916927224866</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="172">
                      <TNRef RefId="4" />
                      <ToString>b1 = 1.76292</ToString>
                      <Props>
                        <S N="Name">b1</S>
                        <Db N="Estimate">1.7629197070416553</Db>
                        <Db N="StandardError">0.14001636735633416</Db>
                        <Db N="Lower">1.4780542657623479</Db>
                        <Db N="Upper">2.047785148320963</Db>
                      </Props>
                    </Obj>
                  </LST>
                </Obj>
                <Obj N="StandardErrors" RefId="173">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>1.3230519053272527</Db>
                    <Db>0.14001636735633416</Db>
                  </LST>
                </Obj>
                <Db N="ResidualSumOfSquares">81.6461486207665</Db>
                <Db N="RSquared">0.9323222210229272</Db>
                <B N="Converged">true</B>
                <Db N="Alpha">0.05</Db>
                <Nil N="TurningPoint" />
                <Nil N="TurningPointLower" />
                <Nil N="TurningPointUpper" />
                <Nil N="TurningPointInRange" />
                <Nil N="TurningPointLevel" />
                <Obj N="TurningPoints" RefId="174">
                  <TNRef RefId="10" />
                  <LST />
                </Obj>
                <Db N="LongRunBandwidth">10.226466061311262</Db>
                <Nil N="Lead" />
                <Nil N="Lag" />
                <Obj N="Fitted" RefId="175">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>0.9879700961335995</Db>
                    <Db>-1.8223737980602763</Db>
                    <Db>-3.6784816618609337</Db>
                    <Db>-6.665292927354738</Db>
                    <Db>-6.850423701708017</Db>
                    <Db>-9.56839551975781</Db>
                    <Db>-9.732095683454224</Db>
                    <Db>-11.658178627446514</Db>
                    <Db>-13.194854775045785</Db>
                    <Db>-16.58778334491003</Db>
                    <Db>-16.83186394642269</Db>
                    <Db>-17.194245300116123</Db>
                    <Db>-15.86392631636312</Db>
                    <Db>-16.758417935017146</Db>
                    <Db>-18.780784162398803</Db>
                    <Db>-18.034574606983334</Db>
                    <Db>-17.9658995802084</Db>
                    <Db>-18.141802201755606</Db>
                    <Db>-16.402164286702533</Db>
                    <Db>-17.764840852434922</Db>
                    <Db>-21.37407435010235</Db>
                    <Db>-21.045394595912573</Db>
                    <Db>-19.00532177648583</Db>
                    <Db>-18.796519415171193</Db>
                    <Db>-17.86914071143824</Db>
                    <Db>-19.24545428149908</Db>
                    <Db>-16.431916220256316</Db>
                    <Db>-20.258778777266237</Db>
                    <Db>-20.680270929906797</Db>
                    <Db>-19.586328520033483</Db>
                    <Db>-18.149328862621296</Db>
                    <Db>-17.112906171062534</Db>
                    <Db>-16.228128963872187</Db>
                    <Db>-16.635982836916853</Db>
                    <Db>-17.29764210839846</Db>
                  </LST>
                </Obj>
                <Obj N="Residuals" RefId="176">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>0.08507025482898412</Db>
                    <Db>-1.0168470560306289</Db>
                    <Db>-0.06424432645433953</Db>
                    <Db>1.5826763627976694</Db>
                    <Db>1.989380675338042</Db>
                    <Db>1.934887859511532</Db>
                    <Db>2.1118370817343592</Db>
                    <Db>2.0043726927532717</Db>
                    <Db>1.3853161420910034</Db>
                    <Db>1.9316724778430654</Db>
                    <Db>1.6833035550091076</Db>
                    <Db>0.8232939419997187</Db>
                    <Db>1.9862998017532991</Db>
                    <Db>1.4278384082733488</Db>
                    <Db>1.6454943304803606</Db>
                    <Db>-0.7949223493239082</Db>
                    <Db>-1.4369140307164798</Db>
                    <Db>-0.8656103682305734</Db>
                    <Db>0.228221171511656</Db>
                    <Db>0.9904597893180451</Db>
                    <Db>0.9236005532895071</Db>
                    <Db>1.8555062160457787</Db>
                    <Db>2.3563052044615205</Db>
                    <Db>1.35151872224964</Db>
                    <Db>0.582860054443394</Db>
                    <Db>-0.46371822307330746</Db>
                    <Db>-1.3217740799270565</Db>
                    <Db>-0.030010816414296926</Db>
                    <Db>0.4420877356760009</Db>
                    <Db>-0.6076772228840568</Db>
                    <Db>-1.1274370978914163</Db>
                    <Db>-2.9635728433747985</Db>
                    <Db>-2.74037511385297</Db>
                    <Db>-2.3008114637211534</Db>
                    <Db>-1.4782281045002144</Db>
                  </LST>
                </Obj>
                <S N="Group">=Aland</S>
                <I32 N="N">35</I32>
                <Obj N="Notes" RefId="177">
                  <TNRef RefId="2" />
                  <LST />
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="178">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="179">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"RegressionResult","Model":"Linear","Estimator":"FullyModified","ParameterNames":["b0","b1"],"Terms":[{"$type":"TermEstimate","Name":"b0","Estimate":0.2531223520188597,"StandardError":1.3230519053272527,"Lower":-2.4386469886847673,"Upper":2.9448916927224866},{"$type":"TermEstimate","Name":"b1","Estimate":1.7629197070416553,"StandardError":0.14001636735633416,"Lower":1.4780542657623479,"Upper":2.047785148320963}],"StandardErrors":[1.3230519053272527,0.14001636735633416],"ResidualSumOfSquares":81.6461486207665,"RSquared":0.9323222210229272,"Alpha":0.05,"TurningPoints":[],"LongRunBandwidth":10.226466061311262,"Lead":null,"Lag":null,"Fitted":[0.9879700961335995,-1.8223737980602763,-3.6784816618609337,-6.665292927354738,-6.850423701708017,-9.56839551975781,-9.732095683454224,-11.658178627446514,-13.194854775045785,-16.58778334491003,-16.83186394642269,-17.194245300116123,-15.86392631636312,-16.758417935017146,-18.780784162398803,-18.034574606983334,-17.9658995802084,-18.141802201755606,-16.402164286702533,-17.764840852434922,-21.37407435010235,-21.045394595912573,-19.00532177648583,-18.796519415171193,-17.86914071143824,-19.24545428149908,-16.431916220256316,-20.258778777266237,-20.680270929906797,-19.586328520033483,-18.149328862621296,-17.112906171062534,-16.228128963872187,-16.635982836916853,-17.29764210839846],"Residuals":[0.08507025482898412,-1.0168470560306289,-0.06424432645433953,1.5826763627976694,1.989380675338042,1.934887859511532,2.1118370817343592,2.0043726927532717,1.3853161420910034,1.9316724778430654,1.6833035550091076,0.8232939419997187,1.9862998017532991,1.4278384082733488,1.6454943304803606,-0.7949223493239082,-1.4369140307164798,-0.8656103682305734,0.228221171511656,0.9904597893180451,0.9236005532895071,1.8555062160457787,2.3563052044615205,1.35151872224964,0.582860054443394,-0.46371822307330746,-1.3217740799270565,-0.030010816414296926,0.4420877356760009,-0.6076772228840568,-1.1274370978914163,-2.9635728433747985,-2.74037511385297,-2.3008114637211534,-1.4782281045002144],"FittedModel":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-15.206446218651736,5.61133950665779],"Basis":{"Degree":1,"Centre":-8.769298175589178,"Scale":3.1829807587063303},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]},"OwnNotes":[],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Obj RefId="180">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674],"Controls":[]}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj N="After" RefId="181">
              <TNRef RefId="7" />
              <ToString>Y = 24.1092 + 4.30486*X</ToString>
              <Props>
                <S N="Model">Linear</S>
                <S N="Estimator">LeastSquares</S>
                <S N="Equation">Y = 24.1092 + 4.30486*X</S>
                <Obj N="ParameterNames" RefId="182">
                  <TNRef RefId="8" />
                  <LST>
                    <S>b0</S>
                    <S>b1</S>
                  </LST>
                </Obj>
                <Obj N="Coefficients" RefId="183">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>24.109179162187697</Db>
                    <Db>4.304862613294019</Db>
                  </LST>
                </Obj>
                <Obj N="Terms" RefId="184">
                  <TNRef RefId="3" />
                  <LST>
                    <Obj RefId="185">
                      <TNRef RefId="4" />
                      <ToString>b0 = 24.1092</ToString>
                      <Props>
                        <S N="Name">b0</S>
                        <Db N="Estimate">24.109179162187697</Db>
                        <Db N="StandardError">7.009968942027003</Db>
                        <Db N="Lower">1.8003294024802763</Db>
                        <Db N="Upper">46.418028921895115</Db>
                      </Props>
                    </Obj>
                    <Obj RefId="186">
                      <TNRef RefId="4" />
                      <ToString>b1 = 4.30486</ToString>
                      <Props>
                        <S N="Name">b1</S>
                        <Db N="Estimate">4.304862613294019</Db>
                        <Db N="StandardError">0.72728152524735</Db>
                        <Db N="Lower">1.9903282103694857</Db>
                        <Db N="Upper">6.619397016218553</Db>
                      </Props>
                    </Obj>
                  </LST>
                </Obj>
                <Obj N="StandardErrors" RefId="187">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>7.009968942027003</Db>
                    <Db>0.72728152524735</Db>
                  </LST>
                </Obj>
                <Db N="ResidualSumOfSquares">1.2668248064195446</Db>
                <Db N="RSquared">0.9211271795280938</Db>
                <B N="Converged">true</B>
                <Db N="Alpha">0.05</Db>
                <Nil N="TurningPoint" />
                <Nil N="TurningPointLower" />
                <Nil N="TurningPointUpper" />
                <Nil N="TurningPointInRange" />
                <Nil N="TurningPointLevel" />
                <Obj N="TurningPoints" RefId="188">
                  <TNRef RefId="10" />
                  <LST />
                </Obj>
                <Nil N="LongRunBandwidth" />
                <Nil N="Lead" />
                <Nil N="Lag" />
                <Obj N="Fitted" RefId="189">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>-16.362059752377206</Db>
                    <Db>-17.091675729738377</Db>
                    <Db>-19.375908546908313</Db>
                    <Db>-19.115606672352683</Db>
                    <Db>-14.794539095817633</Db>
                  </LST>
                </Obj>
                <Obj N="Residuals" RefId="190">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>-0.8202021361759471</Db>
                    <Db>-0.13131917211117283</Db>
                    <Db>0.4404203137963414</Db>
                    <Db>-0.09960184413701967</Db>
                    <Db>0.6107028386277822</Db>
                  </LST>
                </Obj>
                <S N="Group">=Aland</S>
                <I32 N="N">5</I32>
                <Obj N="Notes" RefId="191">
                  <TNRef RefId="2" />
                  <LST>
                    <S>Least-squares standard errors do not hold when x is endogenous or the errors are serially correlated.</S>
                  </LST>
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="192">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="193">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"RegressionResult","Model":"Linear","Estimator":"LeastSquares","ParameterNames":["b0","b1"],"Terms":[{"$type":"TermEstimate","Name":"b0","Estimate":24.109179162187697,"StandardError":7.009968942027003,"Lower":1.8003294024802763,"Upper":46.418028921895115},{"$type":"TermEstimate","Name":"b1","Estimate":4.304862613294019,"StandardError":0.72728152524735,"Lower":1.9903282103694857,"Upper":6.619397016218553}],"StandardErrors":[7.009968942027003,0.72728152524735],"ResidualSumOfSquares":1.2668248064195446,"RSquared":0.9211271795280938,"Alpha":0.05,"TurningPoints":[],"LongRunBandwidth":null,"Lead":null,"Lag":null,"Fitted":[-16.362059752377206,-17.091675729738377,-19.375908546908313,-19.115606672352683,-14.794539095817633],"Residuals":[-0.8202021361759471,-0.13131917211117283,0.4404203137963414,-0.09960184413701967,0.6107028386277822],"FittedModel":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-17.34795795943884,1.9231997625394999],"Basis":{"Degree":1,"Centre":-9.630304343186491,"Scale":0.4467505551978336},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]},"OwnNotes":["Least-squares standard errors do not hold when x is endogenous or the errors are serially correlated."],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Obj RefId="194">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[36,37,38,39,40],"X":[-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <I32 N="Draws">39</I32>
            <I64 N="Seed">1</I64>
            <S N="Equation">Y = 1.04436 + 1.82673*X</S>
            <S N="Test">Stability</S>
            <S N="Model">Linear</S>
            <S N="Method">Bootstrap</S>
            <Db N="Statistic">1.2061576063832737</Db>
            <Db N="PValue">0.5</Db>
            <Db N="Alpha">0.05</Db>
            <B N="Reject">false</B>
            <Db N="CriticalValue">3.6934846242999244</Db>
            <S N="PValueText">0.5000</S>
            <S N="NullHypothesis">the relation of Y to X has no break.</S>
            <S N="Conclusion">Not rejected at the 5% level (p = 0.5000): the data are compatible with the hypothesis that the relation of Y to X has no break, which does not prove it.</S>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="195">
              <TNRef RefId="2" />
              <LST>
                <S>The residuals are very persistent. This test can pass where there is no long-run relation at all; Test-Cointegration -Method Bootstrap asks that.</S>
              </LST>
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="196">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="197">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"StabilityResult","Before":{"$type":"RegressionResult","Model":"Linear","Estimator":"FullyModified","ParameterNames":["b0","b1"],"Terms":[{"$type":"TermEstimate","Name":"b0","Estimate":0.2531223520188597,"StandardError":1.3230519053272527,"Lower":-2.4386469886847673,"Upper":2.9448916927224866},{"$type":"TermEstimate","Name":"b1","Estimate":1.7629197070416553,"StandardError":0.14001636735633416,"Lower":1.4780542657623479,"Upper":2.047785148320963}],"StandardErrors":[1.3230519053272527,0.14001636735633416],"ResidualSumOfSquares":81.6461486207665,"RSquared":0.9323222210229272,"Alpha":0.05,"TurningPoints":[],"LongRunBandwidth":10.226466061311262,"Lead":null,"Lag":null,"Fitted":[0.9879700961335995,-1.8223737980602763,-3.6784816618609337,-6.665292927354738,-6.850423701708017,-9.56839551975781,-9.732095683454224,-11.658178627446514,-13.194854775045785,-16.58778334491003,-16.83186394642269,-17.194245300116123,-15.86392631636312,-16.758417935017146,-18.780784162398803,-18.034574606983334,-17.9658995802084,-18.141802201755606,-16.402164286702533,-17.764840852434922,-21.37407435010235,-21.045394595912573,-19.00532177648583,-18.796519415171193,-17.86914071143824,-19.24545428149908,-16.431916220256316,-20.258778777266237,-20.680270929906797,-19.586328520033483,-18.149328862621296,-17.112906171062534,-16.228128963872187,-16.635982836916853,-17.29764210839846],"Residuals":[0.08507025482898412,-1.0168470560306289,-0.06424432645433953,1.5826763627976694,1.989380675338042,1.934887859511532,2.1118370817343592,2.0043726927532717,1.3853161420910034,1.9316724778430654,1.6833035550091076,0.8232939419997187,1.9862998017532991,1.4278384082733488,1.6454943304803606,-0.7949223493239082,-1.4369140307164798,-0.8656103682305734,0.228221171511656,0.9904597893180451,0.9236005532895071,1.8555062160457787,2.3563052044615205,1.35151872224964,0.582860054443394,-0.46371822307330746,-1.3217740799270565,-0.030010816414296926,0.4420877356760009,-0.6076772228840568,-1.1274370978914163,-2.9635728433747985,-2.74037511385297,-2.3008114637211534,-1.4782281045002144],"FittedModel":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-15.206446218651736,5.61133950665779],"Basis":{"Degree":1,"Centre":-8.769298175589178,"Scale":3.1829807587063303},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]},"OwnNotes":[],"Sample":0},"After":{"$type":"RegressionResult","Model":"Linear","Estimator":"LeastSquares","ParameterNames":["b0","b1"],"Terms":[{"$type":"TermEstimate","Name":"b0","Estimate":24.109179162187697,"StandardError":7.009968942027003,"Lower":1.8003294024802763,"Upper":46.418028921895115},{"$type":"TermEstimate","Name":"b1","Estimate":4.304862613294019,"StandardError":0.72728152524735,"Lower":1.9903282103694857,"Upper":6.619397016218553}],"StandardErrors":[7.009968942027003,0.72728152524735],"ResidualSumOfSquares":1.2668248064195446,"RSquared":0.9211271795280938,"Alpha":0.05,"TurningPoints":[],"LongRunBandwidth":null,"Lead":null,"Lag":null,"Fitted":[-16.362059752377206,-17.091675729738377,-19.375908546908313,-19.115606672352683,-14.794539095817633],"Residuals":[-0.8202021361759471,-0.13131917211117283,0.4404203137963414,-0.09960184413701967,0.6107028386277822],"FittedModel":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-17.34795795943884,1.9231997625394999],"Basis":{"Degree":1,"Centre":-9.630304343186491,"Scale":0.4467505551978336},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]},"OwnNotes":["Least-squares standard errors do not hold when x is endogenous or the errors are serially correlated."],"Sample":1},"Draws":39,"Seed":1,"Kind":"Slope","BreakRow":35,"EarliestRow":15,"LatestRow":35,"Fit":{"Sample":2,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-15.171388687874773,5.46070420952736],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]}},"Test":"Stability","Model":"Linear","Method":"Bootstrap","Statistic":1.2061576063832737,"PValue":0.5,"Alpha":0.05,"CriticalValue":3.6934846242999244,"Claim":"the relation of Y to X has no break","PValueBound":null,"OwnNotes":["The residuals are very persistent. This test can pass where there is no long-run relation at all; Test-Cointegration -Method Bootstrap asks that."],"Sample":2}}</S>
                    </LST>
                  </Obj>
                  <Ref RefId="180" />
                  <Ref RefId="194" />
                  <Obj RefId="198">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Cointegration</S>
        <Obj N="Value" RefId="199">
          <TNRef RefId="15" />
          <ToString>EngleGranger: statistic -2.22241, p = 0.4128, not rejected</ToString>
          <Props>
            <Nil N="Za" />
            <Nil N="Pu" />
            <Nil N="LongRunBandwidth" />
            <Nil N="Draws" />
            <Nil N="Seed" />
            <S N="Trend">Constant</S>
            <I32 N="Lag">0</I32>
            <Db N="TableCritical1Percent">-4.199300683760684</Db>
            <Db N="TableCritical5Percent">-3.497285095332018</Db>
            <Db N="TableCritical10Percent">-3.1549870151216304</Db>
            <S N="Test">EngleGranger</S>
            <S N="Model">Linear</S>
            <S N="Method">MacKinnon</S>
            <Db N="Statistic">-2.22240799540142</Db>
            <Db N="PValue">0.4128400521136776</Db>
            <Db N="Alpha">0.05</Db>
            <B N="Reject">false</B>
            <Db N="CriticalValue">-3.3357863315881113</Db>
            <S N="PValueText">0.4128</S>
            <S N="NullHypothesis">Y and X are not cointegrated.</S>
            <S N="Conclusion">Not rejected at the 5% level (p = 0.4128): the data are compatible with the hypothesis that Y and X are not cointegrated, which does not prove it.</S>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="200">
              <TNRef RefId="2" />
              <LST />
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="201">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="202">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"CointegrationResult","Za":null,"Pu":null,"LongRunBandwidth":null,"Draws":null,"Seed":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-15.171388687874773,5.46070420952736],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]}},"Trend":"Constant","Lag":0,"Table":[-4.199300683760684,-3.497285095332018,-3.1549870151216304],"Test":"EngleGranger","Model":"Linear","Method":"MacKinnon","Statistic":-2.22240799540142,"PValue":0.4128400521136776,"Alpha":0.05,"CriticalValue":-3.3357863315881113,"Claim":"Y and X are not cointegrated","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="203">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">UnitRoot</S>
        <Obj N="Value" RefId="204">
          <TNRef RefId="17" />
          <ToString>Adf: statistic -4.16374, p = 0.0008, rejected</ToString>
          <Props>
            <S N="Trend">Constant</S>
            <I32 N="Lag">0</I32>
            <Db N="TableCritical1Percent">-3.610399601308181</Db>
            <Db N="TableCritical5Percent">-2.939108945868946</Db>
            <Db N="TableCritical10Percent">-2.6080629651545038</Db>
            <S N="Test">Adf</S>
            <S N="Model"></S>
            <S N="Method">MacKinnon</S>
            <Db N="Statistic">-4.163735518472501</Db>
            <Db N="PValue">0.000758484209370442</Db>
            <Db N="Alpha">0.05</Db>
            <B N="Reject">true</B>
            <Db N="CriticalValue">-2.8615927630969753</Db>
            <S N="PValueText">0.0008</S>
            <S N="NullHypothesis">X has a unit root.</S>
            <S N="Conclusion">Rejected at the 5% level (p = 0.0008): the data speak against the hypothesis that X has a unit root.</S>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="205">
              <TNRef RefId="2" />
              <LST />
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="206">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="207">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"UnitRootResult","Trend":"Constant","Lag":0,"Table":[-3.610399601308181,-2.939108945868946,-2.6080629651545038],"Test":"Adf","Model":"","Method":"MacKinnon","Statistic":-4.163735518472501,"PValue":0.000758484209370442,"Alpha":0.05,"CriticalValue":-2.8615927630969753,"Claim":"X has a unit root","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="208">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Memory</S>
        <Obj N="Value" RefId="209">
          <TNRef RefId="18" />
          <ToString>d 0.0752376, lambda 1E-06</ToString>
          <Props>
            <S N="Model">ARTFIMA</S>
            <Db N="D">0.075237629132329</Db>
            <Db N="Lambda">1E-06</Db>
            <Db N="DStandardError">0.1682335080022479</Db>
            <Nil N="LambdaStandardError" />
            <B N="OnBoundary">true</B>
            <B N="AsPublished">false</B>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="210">
              <TNRef RefId="2" />
              <LST>
                <S>The search for lambda ended on its lower boundary (1E-06): the data show no tempering, as under plain long memory.</S>
              </LST>
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="211">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="212">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"MemoryResult","Model":"ARTFIMA","D":0.075237629132329,"Lambda":1E-06,"DStandardError":0.1682335080022479,"LambdaStandardError":null,"OnBoundary":true,"AsPublished":false,"OwnNotes":["The search for lambda ended on its lower boundary (1E-06): the data show no tempering, as under plain long memory."],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="213">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Bandwidth</S>
        <Obj N="Value" RefId="214">
          <TNRef RefId="19" />
          <ToString>Bandwidth 0.0980543, score 2.21085</ToString>
          <Props>
            <Db N="Bandwidth">0.0980543488973179</Db>
            <Db N="Score">2.2108508310205086</Db>
            <B N="OnBoundary">false</B>
            <S N="Smoother">LocalConstant</S>
            <I32 N="Gap">0</I32>
            <Db N="Trim">0</Db>
            <B N="AsPublished">false</B>
            <Obj N="Curve" RefId="215">
              <TNRef RefId="20" />
              <LST>
                <Obj RefId="216">
                  <TNRef RefId="21" />
                  <ToString>0.00126847: 2.54744</ToString>
                  <Props>
                    <Db N="Bandwidth">0.0012684664172120214</Db>
                    <Db N="Score">2.5474431358513416</Db>
                  </Props>
                </Obj>
                <Obj RefId="217">
                  <TNRef RefId="21" />
                  <ToString>0.00153078: 2.54744</ToString>
                  <Props>
                    <Db N="Bandwidth">0.0015307759371896035</Db>
                    <Db N="Score">2.5474431358513416</Db>
                  </Props>
                </Obj>
                <Obj RefId="218">
                  <TNRef RefId="21" />
                  <ToString>0.00184733: 2.54744</ToString>
                  <Props>
                    <Db N="Bandwidth">0.001847329135468185</Db>
                    <Db N="Score">2.547443135851341</Db>
                  </Props>
                </Obj>
                <Obj RefId="219">
                  <TNRef RefId="21" />
                  <ToString>0.00222934: 2.54744</ToString>
                  <Props>
                    <Db N="Bandwidth">0.0022293432055216188</Db>
                    <Db N="Score">2.5474431358258576</Db>
                  </Props>
                </Obj>
                <Obj RefId="220">
                  <TNRef RefId="21" />
                  <ToString>0.00269035: 2.54744</ToString>
                  <Props>
                    <Db N="Bandwidth">0.0026903549738827802</Db>
                    <Db N="Score">2.5474430970055173</Db>
                  </Props>
                </Obj>
                <Obj RefId="221">
                  <TNRef RefId="21" />
                  <ToString>0.0032467: 2.54744</ToString>
                  <Props>
                    <Db N="Bandwidth">0.003246700583189152</Db>
                    <Db N="Score">2.5474371797867894</Db>
                  </Props>
                </Obj>
                <Obj RefId="222">
                  <TNRef RefId="21" />
                  <ToString>0.00391809: 2.54725</ToString>
                  <Props>
                    <Db N="Bandwidth">0.003918094370152085</Db>
                    <Db N="Score">2.547254821555723</Db>
                  </Props>
                </Obj>
                <Obj RefId="223">
                  <TNRef RefId="21" />
                  <ToString>0.00472833: 2.54545</ToString>
                  <Props>
                    <Db N="Bandwidth">0.0047283274512299215</Db>
                    <Db N="Score">2.5454544484909887</Db>
                  </Props>
                </Obj>
                <Obj RefId="224">
                  <TNRef RefId="21" />
                  <ToString>0.00570611: 2.5379</ToString>
                  <Props>
                    <Db N="Bandwidth">0.005706110770677184</Db>
                    <Db N="Score">2.5379014163018914</Db>
                  </Props>
                </Obj>
                <Obj RefId="225">
                  <TNRef RefId="21" />
                  <ToString>0.00688609: 2.52204</ToString>
                  <Props>
                    <Db N="Bandwidth">0.006886092484726034</Db>
                    <Db N="Score">2.52204173760073</Db>
                  </Props>
                </Obj>
                <Obj RefId="226">
                  <TNRef RefId="21" />
                  <ToString>0.00831009: 2.50339</ToString>
                  <Props>
                    <Db N="Bandwidth">0.008310085733329167</Db>
                    <Db N="Score">2.5033871996121992</Db>
                  </Props>
                </Obj>
                <Obj RefId="227">
                  <TNRef RefId="21" />
                  <ToString>0.0100286: 2.49066</ToString>
                  <Props>
                    <Db N="Bandwidth">0.010028550306063515</Db>
                    <Db N="Score">2.490657201925292</Db>
                  </Props>
                </Obj>
                <Obj RefId="228">
                  <TNRef RefId="21" />
                  <ToString>0.0121024: 2.48867</ToString>
                  <Props>
                    <Db N="Bandwidth">0.012102380705638738</Db>
                    <Db N="Score">2.488665241748312</Db>
                  </Props>
                </Obj>
                <Obj RefId="229">
                  <TNRef RefId="21" />
                  <ToString>0.0146051: 2.49546</ToString>
                  <Props>
                    <Db N="Bandwidth">0.014605063969780237</Db>
                    <Db N="Score">2.4954633253767344</Db>
                  </Props>
                </Obj>
                <Obj RefId="230">
                  <TNRef RefId="21" />
                  <ToString>0.0176253: 2.50363</ToString>
                  <Props>
                    <Db N="Bandwidth">0.0176252837147974</Db>
                    <Db N="Score">2.5036297739461526</Db>
                  </Props>
                </Obj>
                <Obj RefId="231">
                  <TNRef RefId="21" />
                  <ToString>0.0212701: 2.50609</ToString>
                  <Props>
                    <Db N="Bandwidth">0.02127006267619772</Db>
                    <Db N="Score">2.5060949016351852</Db>
                  </Props>
                </Obj>
                <Obj RefId="232">
                  <TNRef RefId="21" />
                  <ToString>0.0256686: 2.49944</ToString>
                  <Props>
                    <Db N="Bandwidth">0.025668555103572657</Db>
                    <Db N="Score">2.4994382806966415</Db>
                  </Props>
                </Obj>
                <Obj RefId="233">
                  <TNRef RefId="21" />
                  <ToString>0.0309766: 2.48351</ToString>
                  <Props>
                    <Db N="Bandwidth">0.030976623394836575</Db>
                    <Db N="Score">2.483511326508018</Db>
                  </Props>
                </Obj>
                <Obj RefId="234">
                  <TNRef RefId="21" />
                  <ToString>0.0373824: 2.45255</ToString>
                  <Props>
                    <Db N="Bandwidth">0.03738236114474484</Db>
                    <Db N="Score">2.4525482740659097</Db>
                  </Props>
                </Obj>
                <Obj RefId="235">
                  <TNRef RefId="21" />
                  <ToString>0.0451128: 2.39881</ToString>
                  <Props>
                    <Db N="Bandwidth">0.04511275831919965</Db>
                    <Db N="Score">2.398813240431075</Db>
                  </Props>
                </Obj>
                <Obj RefId="236">
                  <TNRef RefId="21" />
                  <ToString>0.0544417: 2.33105</ToString>
                  <Props>
                    <Db N="Bandwidth">0.05444174473855079</Db>
                    <Db N="Score">2.33104844356036</Db>
                  </Props>
                </Obj>
                <Obj RefId="237">
                  <TNRef RefId="21" />
                  <ToString>0.0656999: 2.26901</ToString>
                  <Props>
                    <Db N="Bandwidth">0.06569989689404797</Db>
                    <Db N="Score">2.2690071038194928</Db>
                  </Props>
                </Obj>
                <Obj RefId="238">
                  <TNRef RefId="21" />
                  <ToString>0.0792862: 2.22724</ToString>
                  <Props>
                    <Db N="Bandwidth">0.0792861520624998</Db>
                    <Db N="Score">2.2272388218897308</Db>
                  </Props>
                </Obj>
                <Obj RefId="239">
                  <TNRef RefId="21" />
                  <ToString>0.0956819: 2.21106</ToString>
                  <Props>
                    <Db N="Bandwidth">0.09568194481363548</Db>
                    <Db N="Score">2.2110643724909798</Db>
                  </Props>
                </Obj>
                <Obj RefId="240">
                  <TNRef RefId="21" />
                  <ToString>0.115468: 2.22039</ToString>
                  <Props>
                    <Db N="Bandwidth">0.11546826684315366</Db>
                    <Db N="Score">2.220388808755783</Db>
                  </Props>
                </Obj>
                <Obj RefId="241">
                  <TNRef RefId="21" />
                  <ToString>0.139346: 2.25842</ToString>
                  <Props>
                    <Db N="Bandwidth">0.13934625465369607</Db>
                    <Db N="Score">2.2584176072256876</Db>
                  </Props>
                </Obj>
                <Obj RefId="242">
                  <TNRef RefId="21" />
                  <ToString>0.168162: 2.33271</ToString>
                  <Props>
                    <Db N="Bandwidth">0.16816203461673424</Db>
                    <Db N="Score">2.3327089365215405</Db>
                  </Props>
                </Obj>
                <Obj RefId="243">
                  <TNRef RefId="21" />
                  <ToString>0.202937: 2.42448</ToString>
                  <Props>
                    <Db N="Bandwidth">0.20293670581041073</Db>
                    <Db N="Score">2.4244767942004084</Db>
                  </Props>
                </Obj>
                <Obj RefId="244">
                  <TNRef RefId="21" />
                  <ToString>0.244903: 2.48732</ToString>
                  <Props>
                    <Db N="Bandwidth">0.24490252308759225</Db>
                    <Db N="Score">2.4873226030869913</Db>
                  </Props>
                </Obj>
                <Obj RefId="245">
                  <TNRef RefId="21" />
                  <ToString>0.295547: 2.49892</ToString>
                  <Props>
                    <Db N="Bandwidth">0.2955465625361096</Db>
                    <Db N="Score">2.498920137951971</Db>
                  </Props>
                </Obj>
                <Obj RefId="246">
                  <TNRef RefId="21" />
                  <ToString>0.356663: 2.48059</ToString>
                  <Props>
                    <Db N="Bandwidth">0.3566634166348283</Db>
                    <Db N="Score">2.480588798708811</Db>
                  </Props>
                </Obj>
                <Obj RefId="247">
                  <TNRef RefId="21" />
                  <ToString>0.430419: 2.45271</ToString>
                  <Props>
                    <Db N="Bandwidth">0.4304187863801896</Db>
                    <Db N="Score">2.4527111341651957</Db>
                  </Props>
                </Obj>
                <Obj RefId="248">
                  <TNRef RefId="21" />
                  <ToString>0.519426: 2.41116</ToString>
                  <Props>
                    <Db N="Bandwidth">0.5194262237965237</Db>
                    <Db N="Score">2.4111623824481705</Db>
                  </Props>
                </Obj>
                <Obj RefId="249">
                  <TNRef RefId="21" />
                  <ToString>0.62684: 2.40516</ToString>
                  <Props>
                    <Db N="Bandwidth">0.6268397442327218</Db>
                    <Db N="Score">2.4051584975235847</Db>
                  </Props>
                </Obj>
                <Obj RefId="250">
                  <TNRef RefId="21" />
                  <ToString>0.756466: 2.50925</ToString>
                  <Props>
                    <Db N="Bandwidth">0.7564655902002879</Db>
                    <Db N="Score">2.509249070096459</Db>
                  </Props>
                </Obj>
                <Obj RefId="251">
                  <TNRef RefId="21" />
                  <ToString>0.912897: 2.69354</ToString>
                  <Props>
                    <Db N="Bandwidth">0.9128971071505939</Db>
                    <Db N="Score">2.6935446425642517</Db>
                  </Props>
                </Obj>
                <Obj RefId="252">
                  <TNRef RefId="21" />
                  <ToString>1.10168: 2.93603</ToString>
                  <Props>
                    <Db N="Bandwidth">1.1016775105702696</Db>
                    <Db N="Score">2.936025071450444</Db>
                  </Props>
                </Obj>
                <Obj RefId="253">
                  <TNRef RefId="21" />
                  <ToString>1.3295: 3.27346</ToString>
                  <Props>
                    <Db N="Bandwidth">1.3294963121140564</Db>
                    <Db N="Score">3.2734618044824004</Db>
                  </Props>
                </Obj>
                <Obj RefId="254">
                  <TNRef RefId="21" />
                  <ToString>1.60443: 3.77888</ToString>
                  <Props>
                    <Db N="Bandwidth">1.6044263652163715</Db>
                    <Db N="Score">3.77888453639187</Db>
                  </Props>
                </Obj>
                <Obj RefId="255">
                  <TNRef RefId="21" />
                  <ToString>1.93621: 4.6116</ToString>
                  <Props>
                    <Db N="Bandwidth">1.936209929990825</Db>
                    <Db N="Score">4.611604906974501</Db>
                  </Props>
                </Obj>
                <Obj RefId="256">
                  <TNRef RefId="21" />
                  <ToString>2.3366: 5.8986</ToString>
                  <Props>
                    <Db N="Bandwidth">2.336603894245718</Db>
                    <Db N="Score">5.8985984383747985</Db>
                  </Props>
                </Obj>
                <Obj RefId="257">
                  <TNRef RefId="21" />
                  <ToString>2.8198: 7.81217</ToString>
                  <Props>
                    <Db N="Bandwidth">2.8197963836649294</Db>
                    <Db N="Score">7.812174363496824</Db>
                  </Props>
                </Obj>
                <Obj RefId="258">
                  <TNRef RefId="21" />
                  <ToString>3.40291: 10.628</ToString>
                  <Props>
                    <Db N="Bandwidth">3.4029095239082268</Db>
                    <Db N="Score">10.627978493174114</Db>
                  </Props>
                </Obj>
                <Obj RefId="259">
                  <TNRef RefId="21" />
                  <ToString>4.10661: 14.4096</ToString>
                  <Props>
                    <Db N="Bandwidth">4.10660617021393</Db>
                    <Db N="Score">14.409636167194602</Db>
                  </Props>
                </Obj>
                <Obj RefId="260">
                  <TNRef RefId="21" />
                  <ToString>4.95582: 18.5102</ToString>
                  <Props>
                    <Db N="Bandwidth">4.955822104218231</Db>
                    <Db N="Score">18.510202103238623</Db>
                  </Props>
                </Obj>
                <Obj RefId="261">
                  <TNRef RefId="21" />
                  <ToString>5.98065: 22.1393</ToString>
                  <Props>
                    <Db N="Bandwidth">5.980649643688273</Db>
                    <Db N="Score">22.139324005620335</Db>
                  </Props>
                </Obj>
                <Obj RefId="262">
                  <TNRef RefId="21" />
                  <ToString>7.2174: 25.0162</ToString>
                  <Props>
                    <Db N="Bandwidth">7.217403976245233</Db>
                    <Db N="Score">25.016242069729305</Db>
                  </Props>
                </Obj>
                <Obj RefId="263">
                  <TNRef RefId="21" />
                  <ToString>8.70991: 27.1981</ToString>
                  <Props>
                    <Db N="Bandwidth">8.709910003053768</Db>
                    <Db N="Score">27.198058020386334</Db>
                  </Props>
                </Obj>
                <Obj RefId="264">
                  <TNRef RefId="21" />
                  <ToString>10.5111: 28.8182</ToString>
                  <Props>
                    <Db N="Bandwidth">10.511055292316163</Db>
                    <Db N="Score">28.818204106559353</Db>
                  </Props>
                </Obj>
                <Obj RefId="265">
                  <TNRef RefId="21" />
                  <ToString>12.6847: 30.0021</ToString>
                  <Props>
                    <Db N="Bandwidth">12.684664172120215</Db>
                    <Db N="Score">30.002147090810798</Db>
                  </Props>
                </Obj>
              </LST>
            </Obj>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="266">
              <TNRef RefId="2" />
              <LST />
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="267">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="268">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"LcvResult","Bandwidth":0.0980543488973179,"Score":2.2108508310205086,"OnBoundary":false,"Smoother":"LocalConstant","Gap":0,"Trim":0,"AsPublished":false,"Curve":[{"$type":"LcvPoint","Bandwidth":0.0012684664172120214,"Score":2.5474431358513416},{"$type":"LcvPoint","Bandwidth":0.0015307759371896035,"Score":2.5474431358513416},{"$type":"LcvPoint","Bandwidth":0.001847329135468185,"Score":2.547443135851341},{"$type":"LcvPoint","Bandwidth":0.0022293432055216188,"Score":2.5474431358258576},{"$type":"LcvPoint","Bandwidth":0.0026903549738827802,"Score":2.5474430970055173},{"$type":"LcvPoint","Bandwidth":0.003246700583189152,"Score":2.5474371797867894},{"$type":"LcvPoint","Bandwidth":0.003918094370152085,"Score":2.547254821555723},{"$type":"LcvPoint","Bandwidth":0.0047283274512299215,"Score":2.5454544484909887},{"$type":"LcvPoint","Bandwidth":0.005706110770677184,"Score":2.5379014163018914},{"$type":"LcvPoint","Bandwidth":0.006886092484726034,"Score":2.52204173760073},{"$type":"LcvPoint","Bandwidth":0.008310085733329167,"Score":2.5033871996121992},{"$type":"LcvPoint","Bandwidth":0.010028550306063515,"Score":2.490657201925292},{"$type":"LcvPoint","Bandwidth":0.012102380705638738,"Score":2.488665241748312},{"$type":"LcvPoint","Bandwidth":0.014605063969780237,"Score":2.4954633253767344},{"$type":"LcvPoint","Bandwidth":0.0176252837147974,"Score":2.5036297739461526},{"$type":"LcvPoint","Bandwidth":0.02127006267619772,"Score":2.5060949016351852},{"$type":"LcvPoint","Bandwidth":0.025668555103572657,"Score":2.4994382806966415},{"$type":"LcvPoint","Bandwidth":0.030976623394836575,"Score":2.483511326508018},{"$type":"LcvPoint","Bandwidth":0.03738236114474484,"Score":2.4525482740659097},{"$type":"LcvPoint","Bandwidth":0.04511275831919965,"Score":2.398813240431075},{"$type":"LcvPoint","Bandwidth":0.05444174473855079,"Score":2.33104844356036},{"$type":"LcvPoint","Bandwidth":0.06569989689404797,"Score":2.2690071038194928},{"$type":"LcvPoint","Bandwidth":0.0792861520624998,"Score":2.2272388218897308},{"$type":"LcvPoint","Bandwidth":0.09568194481363548,"Score":2.2110643724909798},{"$type":"LcvPoint","Bandwidth":0.11546826684315366,"Score":2.220388808755783},{"$type":"LcvPoint","Bandwidth":0.13934625465369607,"Score":2.2584176072256876},{"$type":"LcvPoint","Bandwidth":0.16816203461673424,"Score":2.3327089365215405},{"$type":"LcvPoint","Bandwidth":0.20293670581041073,"Score":2.4244767942004084},{"$type":"LcvPoint","Bandwidth":0.24490252308759225,"Score":2.4873226030869913},{"$type":"LcvPoint","Bandwidth":0.2955465625361096,"Score":2.498920137951971},{"$type":"LcvPoint","Bandwidth":0.3566634166348283,"Score":2.480588798708811},{"$type":"LcvPoint","Bandwidth":0.4304187863801896,"Score":2.4527111341651957},{"$type":"LcvPoint","Bandwidth":0.5194262237965237,"Score":2.4111623824481705},{"$type":"LcvPoint","Bandwidth":0.6268397442327218,"Score":2.4051584975235847},{"$type":"LcvPoint","Bandwidth":0.7564655902002879,"Score":2.509249070096459},{"$type":"LcvPoint","Bandwidth":0.9128971071505939,"Score":2.6935446425642517},{"$type":"LcvPoint","Bandwidth":1.1016775105702696,"Score":2.936025071450444},{"$type":"LcvPoint","Bandwidth":1.3294963121140564,"Score":3.2734618044824004},{"$type":"LcvPoint","Bandwidth":1.6044263652163715,"Score":3.77888453639187},{"$type":"LcvPoint","Bandwidth":1.936209929990825,"Score":4.611604906974501},{"$type":"LcvPoint","Bandwidth":2.336603894245718,"Score":5.8985984383747985},{"$type":"LcvPoint","Bandwidth":2.8197963836649294,"Score":7.812174363496824},{"$type":"LcvPoint","Bandwidth":3.4029095239082268,"Score":10.627978493174114},{"$type":"LcvPoint","Bandwidth":4.10660617021393,"Score":14.409636167194602},{"$type":"LcvPoint","Bandwidth":4.955822104218231,"Score":18.510202103238623},{"$type":"LcvPoint","Bandwidth":5.980649643688273,"Score":22.139324005620335},{"$type":"LcvPoint","Bandwidth":7.217403976245233,"Score":25.016242069729305},{"$type":"LcvPoint","Bandwidth":8.709910003053768,"Score":27.198058020386334},{"$type":"LcvPoint","Bandwidth":10.511055292316163,"Score":28.818204106559353},{"$type":"LcvPoint","Bandwidth":12.684664172120215,"Score":30.002147090810798}],"OwnNotes":[],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="269">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Smooth</S>
        <Obj N="Value" RefId="270">
          <TN RefId="24">
            <T>System.Object[]</T>
            <T>System.Array</T>
            <T>System.Object</T>
          </TN>
          <LST>
            <Obj RefId="271">
              <TN RefId="25">
                <T>CointegrationPS.Regression.Smoothing.KernelPoint</T>
                <T>System.Object</T>
              </TN>
              <ToString>CointegrationPS.Regression.Smoothing.KernelPoint</ToString>
              <Props>
                <S N="Group">=Aland</S>
                <Db N="X">0</Db>
                <Db N="Fit">1.073040350962584</Db>
                <Db N="Lower">-1.7223591570073702</Db>
                <Db N="Upper">3.8684398589325384</Db>
                <Db N="Bandwidth">0.0980543488973179</Db>
                <S N="Smoother">LocalConstant</S>
                <Db N="Alpha">0.05</Db>
                <Obj N="Notes" RefId="272">
                  <TNRef RefId="2" />
                  <LST>
                    <S>At 3 points the nearest observation is over 3 bandwidths away; the fit there is an extrapolation.</S>
                  </LST>
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="273">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="274">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"KernelPoint","X":0,"Fit":1.073040350962584,"Lower":-1.7223591570073702,"Upper":3.8684398589325384,"Curve":{"$type":"KernelCurve","Sample":0,"Bandwidth":0.0980543488973179,"Smoother":"LocalConstant","Alpha":0.05,"Notes":["At 3 points the nearest observation is over 3 bandwidths away; the fit there is an extrapolation."]}}}</S>
                        </LST>
                      </Obj>
                      <Obj RefId="275">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="276">
              <TNRef RefId="25" />
              <ToString>CointegrationPS.Regression.Smoothing.KernelPoint</ToString>
              <Props>
                <S N="Group">=Aland</S>
                <Db N="X">1</Db>
                <Db N="Fit">1.073040350962584</Db>
                <Db N="Lower">-1.7223591570073702</Db>
                <Db N="Upper">3.8684398589325384</Db>
                <Db N="Bandwidth">0.0980543488973179</Db>
                <S N="Smoother">LocalConstant</S>
                <Db N="Alpha">0.05</Db>
                <Ref N="Notes" RefId="272" />
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="277">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="278">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"KernelPoint","X":1,"Fit":1.073040350962584,"Lower":-1.7223591570073702,"Upper":3.8684398589325384,"Curve":{"$type":"KernelCurve","Sample":0,"Bandwidth":0.0980543488973179,"Smoother":"LocalConstant","Alpha":0.05,"Notes":["At 3 points the nearest observation is over 3 bandwidths away; the fit there is an extrapolation."]}}}</S>
                        </LST>
                      </Obj>
                      <Ref RefId="275" />
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="279">
              <TNRef RefId="25" />
              <ToString>CointegrationPS.Regression.Smoothing.KernelPoint</ToString>
              <Props>
                <S N="Group">=Aland</S>
                <Db N="X">2</Db>
                <Db N="Fit">1.073040350962584</Db>
                <Db N="Lower">-1.7223591570073702</Db>
                <Db N="Upper">3.8684398589325384</Db>
                <Db N="Bandwidth">0.0980543488973179</Db>
                <S N="Smoother">LocalConstant</S>
                <Db N="Alpha">0.05</Db>
                <Ref N="Notes" RefId="272" />
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="280">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="281">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"KernelPoint","X":2,"Fit":1.073040350962584,"Lower":-1.7223591570073702,"Upper":3.8684398589325384,"Curve":{"$type":"KernelCurve","Sample":0,"Bandwidth":0.0980543488973179,"Smoother":"LocalConstant","Alpha":0.05,"Notes":["At 3 points the nearest observation is over 3 bandwidths away; the fit there is an extrapolation."]}}}</S>
                        </LST>
                      </Obj>
                      <Ref RefId="275" />
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
          </LST>
        </Obj>
      </En>
      <En>
        <S N="Key">Blocks</S>
        <Obj N="Value" RefId="282">
          <TNRef RefId="24" />
          <LST>
            <Obj RefId="283">
              <TN RefId="26">
                <T>CointegrationPS.Specification.Subsampling.SubsamplingResult</T>
                <T>CointegrationPS.Specification.KernelTestResult</T>
                <T>CointegrationPS.Specification.SpecificationResult</T>
                <T>CointegrationPS.Data.TestResult</T>
                <T>CointegrationPS.Data.Result</T>
                <T>System.Object</T>
              </TN>
              <ToString>Snu: statistic 1.61379, p = 0.0968, not rejected</ToString>
              <Props>
                <Nil N="Volatility" />
                <Db N="CriticalValueLow">-1.808927441907494</Db>
                <Nil N="Centre" />
                <Db N="Bandwidth">0.0980543488973179</Db>
                <S N="BandwidthRule">Lcv</S>
                <Nil N="BandwidthExponent" />
                <I32 N="BlockSize">10</I32>
                <I32 N="BlockCount">31</I32>
                <Db N="BlockBandwidth">0.0980543488973179</Db>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="Draws" />
                <Nil N="Seed" />
                <I32 N="Undefined">0</I32>
                <Nil N="RegressorOrder" />
                <Nil N="ErrorOrder" />
                <Nil N="CrossOrder" />
                <Nil N="SplineKnots" />
                <Nil N="Bias" />
                <Nil N="BiasBlockSizeLow" />
                <Nil N="BiasBlockSizeHigh" />
                <Nil N="D" />
                <Nil N="Lambda" />
                <Nil N="LambdaExponent" />
                <Nil N="WeightRangeLow" />
                <Nil N="WeightRangeHigh" />
                <Obj N="BlockStatistics" RefId="284">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>1.3752186704467158</Db>
                    <Db>1.5768231314705938</Db>
                    <Db>1.2921767564017916</Db>
                    <Db>0.4143354675466264</Db>
                    <Db>-0.7250399714655169</Db>
                    <Db>-1.0301786133555988</Db>
                    <Db>1.5586453640151257</Db>
                    <Db>1.2953650914674317</Db>
                    <Db>2.0646039565044085</Db>
                    <Db>1.6306900467539254</Db>
                    <Db>1.3125401202327753</Db>
                    <Db>1.4211939399519065</Db>
                    <Db>1.4897749566044634</Db>
                    <Db>1.5690440099057645</Db>
                    <Db>1.808927441907494</Db>
                    <Db>1.0873236578933791</Db>
                    <Db>-0.03898992389662245</Db>
                    <Db>-0.7326495626837843</Db>
                    <Db>-0.4928969111980174</Db>
                    <Db>0.007983848899106421</Db>
                    <Db>0.3002418981984648</Db>
                    <Db>0.27285942285017156</Db>
                    <Db>0.5708412651586169</Db>
                    <Db>-1.30573494593718</Db>
                    <Db>-1.3593006585881588</Db>
                    <Db>-1.5930652425595864</Db>
                    <Db>-0.4088122779786864</Db>
                    <Db>-1.1832926151825887</Db>
                    <Db>-1.1887181111568759</Db>
                    <Db>-1.260517200658308</Db>
                    <Db>-1.3608992784868383</Db>
                  </LST>
                </Obj>
                <Nil N="BootstrapStatistics" />
                <S N="Equation">Y = 1.04436 + 1.82673*X</S>
                <S N="Test">Snu</S>
                <S N="Model">Linear</S>
                <S N="Method">Subsampling</S>
                <Db N="Statistic">1.6137865857441707</Db>
                <Db N="PValue">0.0967741935483871</Db>
                <Db N="Alpha">0.05</Db>
                <B N="Reject">false</B>
                <Db N="CriticalValue">1.808927441907494</Db>
                <S N="PValueText">0.0968</S>
                <S N="NullHypothesis">Y is a straight line in X, plus stationary error.</S>
                <S N="Conclusion">Not rejected at the 5% level (p = 0.0968): the data are compatible with the hypothesis that Y is a straight line in X, plus stationary error, which does not prove it.</S>
                <S N="Group">=Aland</S>
                <I32 N="N">40</I32>
                <Obj N="Notes" RefId="285">
                  <TNRef RefId="2" />
                  <LST />
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="286">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="287">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"SubsamplingResult","Volatility":null,"Alternatives":[],"CriticalValueLow":-1.808927441907494,"Centre":null,"Bandwidth":0.0980543488973179,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":10,"BlockCount":31,"BlockBandwidth":0.0980543488973179,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[1.3752186704467158,1.5768231314705938,1.2921767564017916,0.4143354675466264,-0.7250399714655169,-1.0301786133555988,1.5586453640151257,1.2953650914674317,2.0646039565044085,1.6306900467539254,1.3125401202327753,1.4211939399519065,1.4897749566044634,1.5690440099057645,1.808927441907494,1.0873236578933791,-0.03898992389662245,-0.7326495626837843,-0.4928969111980174,0.007983848899106421,0.3002418981984648,0.27285942285017156,0.5708412651586169,-1.30573494593718,-1.3593006585881588,-1.5930652425595864,-0.4088122779786864,-1.1832926151825887,-1.1887181111568759,-1.260517200658308,-1.3608992784868383],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-15.171388687874773,5.46070420952736],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]}},"Test":"Snu","Model":"Linear","Method":"Subsampling","Statistic":1.6137865857441707,"PValue":0.0967741935483871,"Alpha":0.05,"CriticalValue":1.808927441907494,"Claim":"Y is a straight line in X, plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Obj RefId="288">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="289">
              <TNRef RefId="26" />
              <ToString>Snu: statistic 1.61379, p = 0.1667, not rejected</ToString>
              <Props>
                <Nil N="Volatility" />
                <Db N="CriticalValueLow">-1.922070724463676</Db>
                <Nil N="Centre" />
                <Db N="Bandwidth">0.0980543488973179</Db>
                <S N="BandwidthRule">Lcv</S>
                <Nil N="BandwidthExponent" />
                <I32 N="BlockSize">11</I32>
                <I32 N="BlockCount">30</I32>
                <Db N="BlockBandwidth">0.0980543488973179</Db>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="Draws" />
                <Nil N="Seed" />
                <I32 N="Undefined">0</I32>
                <Nil N="RegressorOrder" />
                <Nil N="ErrorOrder" />
                <Nil N="CrossOrder" />
                <Nil N="SplineKnots" />
                <Nil N="Bias" />
                <Nil N="BiasBlockSizeLow" />
                <Nil N="BiasBlockSizeHigh" />
                <Nil N="D" />
                <Nil N="Lambda" />
                <Nil N="LambdaExponent" />
                <Nil N="WeightRangeLow" />
                <Nil N="WeightRangeHigh" />
                <Obj N="BlockStatistics" RefId="290">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>1.5719772978121556</Db>
                    <Db>1.4810598960847636</Db>
                    <Db>1.3253189731470816</Db>
                    <Db>-0.6053574015051418</Db>
                    <Db>-0.9750646136677985</Db>
                    <Db>1.5594690417109718</Db>
                    <Db>1.2889991958064675</Db>
                    <Db>2.082204872075141</Db>
                    <Db>1.922070724463676</Db>
                    <Db>1.2123610129752043</Db>
                    <Db>1.6326804762520617</Db>
                    <Db>1.5109136250923358</Db>
                    <Db>1.6767187891015929</Db>
                    <Db>1.8225135792913894</Db>
                    <Db>1.5962709254285428</Db>
                    <Db>0.6190842351479655</Db>
                    <Db>-0.4990865029045795</Db>
                    <Db>-0.5012485090706047</Db>
                    <Db>-0.3535560195833882</Db>
                    <Db>0.4052310163073882</Db>
                    <Db>0.27177301696629125</Db>
                    <Db>0.48463583794032344</Db>
                    <Db>0.5179552627664914</Db>
                    <Db>-1.497654106511055</Db>
                    <Db>-1.6113070261896716</Db>
                    <Db>-0.41399369823276305</Db>
                    <Db>-0.6813044613953038</Db>
                    <Db>-1.1841063738998252</Db>
                    <Db>-1.1341521327948054</Db>
                    <Db>-0.9566825301754407</Db>
                  </LST>
                </Obj>
                <Nil N="BootstrapStatistics" />
                <S N="Equation">Y = 1.04436 + 1.82673*X</S>
                <S N="Test">Snu</S>
                <S N="Model">Linear</S>
                <S N="Method">Subsampling</S>
                <Db N="Statistic">1.6137865857441707</Db>
                <Db N="PValue">0.16666666666666666</Db>
                <Db N="Alpha">0.05</Db>
                <B N="Reject">false</B>
                <Db N="CriticalValue">1.922070724463676</Db>
                <S N="PValueText">0.1667</S>
                <S N="NullHypothesis">Y is a straight line in X, plus stationary error.</S>
                <S N="Conclusion">Not rejected at the 5% level (p = 0.1667): the data are compatible with the hypothesis that Y is a straight line in X, plus stationary error, which does not prove it.</S>
                <S N="Group">=Aland</S>
                <I32 N="N">40</I32>
                <Obj N="Notes" RefId="291">
                  <TNRef RefId="2" />
                  <LST />
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="292">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="293">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"SubsamplingResult","Volatility":null,"Alternatives":[],"CriticalValueLow":-1.922070724463676,"Centre":null,"Bandwidth":0.0980543488973179,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":11,"BlockCount":30,"BlockBandwidth":0.0980543488973179,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[1.5719772978121556,1.4810598960847636,1.3253189731470816,-0.6053574015051418,-0.9750646136677985,1.5594690417109718,1.2889991958064675,2.082204872075141,1.922070724463676,1.2123610129752043,1.6326804762520617,1.5109136250923358,1.6767187891015929,1.8225135792913894,1.5962709254285428,0.6190842351479655,-0.4990865029045795,-0.5012485090706047,-0.3535560195833882,0.4052310163073882,0.27177301696629125,0.48463583794032344,0.5179552627664914,-1.497654106511055,-1.6113070261896716,-0.41399369823276305,-0.6813044613953038,-1.1841063738998252,-1.1341521327948054,-0.9566825301754407],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-15.171388687874773,5.46070420952736],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]}},"Test":"Snu","Model":"Linear","Method":"Subsampling","Statistic":1.6137865857441707,"PValue":0.16666666666666666,"Alpha":0.05,"CriticalValue":1.922070724463676,"Claim":"Y is a straight line in X, plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Ref RefId="288" />
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="294">
              <TNRef RefId="26" />
              <ToString>Snu: statistic 1.61379, p = 0.2414, not rejected</ToString>
              <Props>
                <Nil N="Volatility" />
                <Db N="CriticalValueLow">-1.9545473354553604</Db>
                <Nil N="Centre" />
                <Db N="Bandwidth">0.0980543488973179</Db>
                <S N="BandwidthRule">Lcv</S>
                <Nil N="BandwidthExponent" />
                <I32 N="BlockSize">12</I32>
                <I32 N="BlockCount">29</I32>
                <Db N="BlockBandwidth">0.0980543488973179</Db>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="Draws" />
                <Nil N="Seed" />
                <I32 N="Undefined">0</I32>
                <Nil N="RegressorOrder" />
                <Nil N="ErrorOrder" />
                <Nil N="CrossOrder" />
                <Nil N="SplineKnots" />
                <Nil N="Bias" />
                <Nil N="BiasBlockSizeLow" />
                <Nil N="BiasBlockSizeHigh" />
                <Nil N="D" />
                <Nil N="Lambda" />
                <Nil N="LambdaExponent" />
                <Nil N="WeightRangeLow" />
                <Nil N="WeightRangeHigh" />
                <Obj N="BlockStatistics" RefId="295">
                  <TNRef RefId="9" />
                  <LST>
                    <Db>1.4832598796414562</Db>
                    <Db>1.4923461082799119</Db>
                    <Db>1.1702151347444962</Db>
                    <Db>-0.7492067553601983</Db>
                    <Db>1.4985444982847431</Db>
                    <Db>1.2927152686210797</Db>
                    <Db>2.0768362447760595</Db>
                    <Db>1.9545473354553604</Db>
                    <Db>1.5873027201705998</Db>
                    <Db>1.6685093567977118</Db>
                    <Db>1.7106692375136656</Db>
                    <Db>1.6832530833801842</Db>
                    <Db>1.8350495319073037</Db>
                    <Db>1.7679208219637774</Db>
                    <Db>1.2482197462657827</Db>
                    <Db>0.1421288141072041</Db>
                    <Db>-0.43443621729337345</Db>
                    <Db>-0.39279138862051693</Db>
                    <Db>0.007508303867778443</Db>
                    <Db>0.4383507064618112</Db>
                    <Db>0.49272188347716167</Db>
                    <Db>0.4436253164530767</Db>
                    <Db>0.4782605536567471</Db>
                    <Db>-1.4395939535895272</Db>
                    <Db>-0.7534938697807357</Db>
                    <Db>-0.6848091878841892</Db>
                    <Db>-0.6670037588371568</Db>
                    <Db>-1.1247271274562674</Db>
                    <Db>-0.5695301050763644</Db>
                  </LST>
                </Obj>
                <Nil N="BootstrapStatistics" />
                <S N="Equation">Y = 1.04436 + 1.82673*X</S>
                <S N="Test">Snu</S>
                <S N="Model">Linear</S>
                <S N="Method">Subsampling</S>
                <Db N="Statistic">1.6137865857441707</Db>
                <Db N="PValue">0.2413793103448276</Db>
                <Db N="Alpha">0.05</Db>
                <B N="Reject">false</B>
                <Db N="CriticalValue">1.9545473354553604</Db>
                <S N="PValueText">0.2414</S>
                <S N="NullHypothesis">Y is a straight line in X, plus stationary error.</S>
                <S N="Conclusion">Not rejected at the 5% level (p = 0.2414): the data are compatible with the hypothesis that Y is a straight line in X, plus stationary error, which does not prove it.</S>
                <S N="Group">=Aland</S>
                <I32 N="N">40</I32>
                <Obj N="Notes" RefId="296">
                  <TNRef RefId="2" />
                  <LST />
                </Obj>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="297">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="298">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"SubsamplingResult","Volatility":null,"Alternatives":[],"CriticalValueLow":-1.9545473354553604,"Centre":null,"Bandwidth":0.0980543488973179,"BandwidthRule":"Lcv","BandwidthExponent":null,"BlockSize":12,"BlockCount":29,"BlockBandwidth":0.0980543488973179,"Residual":"Parametric","FitScope":"Block","Draws":null,"Seed":null,"Undefined":0,"RegressorOrder":null,"ErrorOrder":null,"CrossOrder":null,"SplineKnots":null,"Bias":null,"BiasBlockSizeLow":null,"BiasBlockSizeHigh":null,"D":null,"Lambda":null,"LambdaExponent":null,"WeightRangeLow":null,"WeightRangeHigh":null,"BlockStatistics":[1.4832598796414562,1.4923461082799119,1.1702151347444962,-0.7492067553601983,1.4985444982847431,1.2927152686210797,2.0768362447760595,1.9545473354553604,1.5873027201705998,1.6685093567977118,1.7106692375136656,1.6832530833801842,1.8350495319073037,1.7679208219637774,1.2482197462657827,0.1421288141072041,-0.43443621729337345,-0.39279138862051693,0.007508303867778443,0.4383507064618112,0.49272188347716167,0.4436253164530767,0.4782605536567471,-1.4395939535895272,-0.7534938697807357,-0.6848091878841892,-0.6670037588371568,-1.1247271274562674,-0.5695301050763644],"BootstrapStatistics":null,"Fit":{"Sample":0,"Terms":{"Trend":false,"Seasonal":false,"Period":null,"Breaks":[],"BreakIn":"Level","Impulses":[]},"Fitted":{"Curve":{"Model":{"Kind":"Linear","Degree":1,"Formula":null,"Start":null},"Coordinates":[-15.171388687874773,5.46070420952736],"Basis":{"Degree":1,"Centre":-8.876923946538843,"Scale":2.9893320213660015},"Converged":true,"IsIdentified":true},"Terms":[],"Coefficients":[]}},"Test":"Snu","Model":"Linear","Method":"Subsampling","Statistic":1.6137865857441707,"PValue":0.2413793103448276,"Alpha":0.05,"CriticalValue":1.9545473354553604,"Claim":"Y is a straight line in X, plus stationary error","PValueBound":null,"OwnNotes":[],"Sample":0}}</S>
                        </LST>
                      </Obj>
                      <Ref RefId="288" />
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
          </LST>
        </Obj>
      </En>
      <En>
        <S N="Key">Monitor</S>
        <Obj N="Value" RefId="299">
          <TN RefId="27">
            <T>CointegrationPS.Monitoring.MonitorResult</T>
            <T>CointegrationPS.Data.Result</T>
            <T>System.Object</T>
          </TN>
          <ToString>Stable so far: no alarm in 6 of the horizon's 250 points.</ToString>
          <Props>
            <S N="Status">Stable</S>
            <Nil N="AlarmTime" />
            <I32 N="Time">40</I32>
            <I32 N="Remaining">244</I32>
            <Db N="Residual">1.1078204409882524</Db>
            <Db N="ZScore">0.7313106555079563</Db>
            <Db N="HalfLife">26.432835285660836</Db>
            <Db N="Detector">0.8218151649748163</Db>
            <Db N="Threshold">10.777808085376252</Db>
            <I32 N="NewRows">6</I32>
            <I32 N="RevisedRows">0</I32>
            <B N="Frozen">false</B>
            <B N="Gap">false</B>
            <Db N="RelationPValue">0.625</Db>
            <B N="HistoryShowsRelation">false</B>
            <S N="Model">Linear</S>
            <S N="Equation">Y = 1.01764 + 1.80469*X</S>
            <I32 N="HistoryLength">34</I32>
            <I32 N="Horizon">250</I32>
            <Db N="Alpha">0.05</Db>
            <I64 N="Seed">1</I64>
            <S N="Group">=Aland</S>
            <I32 N="N">40</I32>
            <Obj N="Notes" RefId="300">
              <TNRef RefId="2" />
              <LST>
                <S>The history shows no long-run relation (p = 0.62), so there may be nothing to watch: Stable says little, and false alarms are likely. Check it with Invoke-CointegrationAnalysis.</S>
              </LST>
            </Obj>
          </Props>
          <MS>
            <MS N="CointegrationPS">
              <Obj N="Saved" RefId="301">
                <TNRef RefId="11" />
                <LST>
                  <Obj RefId="302">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Version":1,"Result":{"$type":"MonitorResult","ZScore":0.7313106555079563,"HalfLife":26.432835285660836,"Threshold":10.777808085376252,"NewRows":6,"RevisedRows":0,"Frozen":false,"Gap":false,"RelationPValue":0.625,"Model":"Linear","Equation":"Y = 1.01764 \u002B 1.80469*X","HistoryLength":34,"Horizon":250,"Alpha":0.05,"Seed":1,"Alarm":null,"Residuals":[-0.6968633372460151,-1.7321870012923362,-0.7356021128832086,0.982093777554387,1.3931849316578244,1.4030969225432752,1.5839251685777445,1.522101061403566,0.9394574454184585,1.566212300124402,1.3236270884599932,0.47220443021063474,1.6036871753958923,1.066421571887826,1.3319992956051898,-1.1260994962298199,-1.7697184946519542,-1.1942466600512205,-0.14163741809873898,0.6528910565207653,0.671555880841904,1.5956731787968366,2.048130791948509,1.0383965484566318,0.24776280137764672,-0.7662024781432102,-1.690927670494741,-0.3084834287390521,0.1736027620902263,-0.9020841537888913,-1.4558950386581557,-3.3165897595799336,-3.114357628241949,-2.6651295107724913,-1.826867535163423,-1.2334658368515754,-0.9683276836806414,-1.7232200605373222,-2.1120646510497814,1.1078204409882524],"Path":[0.4647911559681139,0.7752074729545508,0.7167562557927021,0.13139322061840142,0.3538625491618615,0.8218151649748163],"OwnNotes":["The history shows no long-run relation (p = 0.62), so there may be nothing to watch: Stable says little, and false alarms are likely. Check it with Invoke-CointegrationAnalysis."],"Sample":0}}</S>
                    </LST>
                  </Obj>
                  <Obj RefId="303">
                    <TNRef RefId="12" />
                    <LST>
                      <S>{"Labels":{"Group":"=Aland","XName":"X","YName":"Y","XIsLogged":false,"Notes":[]},"Points":{"XName":"X","YName":"Y","Times":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40],"X":[0.4168356285198505,-1.1773061142767605,-2.230166239662381,-3.924407476834749,-4.029421206963131,-5.571165738601957,-5.664023151813996,-6.756575998264637,-7.628241418681292,-9.552848963943745,-9.691301441692861,-9.896858933758987,-9.14224771780894,-9.649639866799701,-10.796808520768279,-10.373528009219811,-10.334572731506013,-10.434351876775418,-9.447558259287105,-10.22052401620129,-12.267828543600364,-12.081387974085526,-10.924175418528938,-10.80573419827335,-10.279687152552148,-11.060388374827562,-9.464434770131554,-11.635187381112207,-11.874274930566097,-11.253746153501684,-10.43862130597042,-9.850720060429309,-9.348838322051622,-9.580189682760547,-9.955509822888729,-9.401284675051894,-9.570771147188777,-10.10138803844935,-10.040921097239245,-9.037156758003194],"Y":[1.0730403509625837,-2.839220854090905,-3.7427259883152733,-5.0826165645570685,-4.861043026369975,-7.633507660246279,-7.620258601719865,-9.653805934693242,-11.809538632954782,-14.656110867066964,-15.148560391413582,-16.370951358116404,-13.87762651460982,-15.330579526743797,-17.135289831918442,-18.829496956307242,-19.40281361092488,-19.00741256998618,-16.173943115190877,-16.774381063116877,-20.450473796812844,-19.189888379866794,-16.64901657202431,-17.445000692921553,-17.286280656994848,-19.709172504572386,-17.753690300183372,-20.288789593680534,-20.238183194230796,-20.19400574291754,-19.276765960512712,-20.076479014437332,-18.968504077725157,-18.936794300638006,-18.775870212898674,-17.182261888553153,-17.22299490184955,-18.935488233111972,-19.215208516489703,-14.183836257189851],"Controls":[]}}</S>
                    </LST>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </MS>
        </Obj>
      </En>
      <En>
        <S N="Key">Rates</S>
        <Obj N="Value" RefId="304">
          <TNRef RefId="24" />
          <LST>
            <Obj RefId="305">
              <TN RefId="28">
                <T>CointegrationPS.Simulation.Studies.MonteCarloResult</T>
                <T>CointegrationPS.Simulation.Studies.MonteCarloRow</T>
                <T>System.Object</T>
              </TN>
              <ToString>CointegrationPS.Simulation.Studies.MonteCarloResult</ToString>
              <Props>
                <Db N="Alpha">0.05</Db>
                <I32 N="Replications">5</I32>
                <I32 N="Undefined">0</I32>
                <I32 N="Rejections">0</I32>
                <Db N="RejectionRate">0</Db>
                <Db N="StandardError">0</Db>
                <I32 N="Length">40</I32>
                <Db N="D">0</Db>
                <Db N="Lambda">0</Db>
                <Nil N="LambdaExponent" />
                <Db N="Correlation">0.5</Db>
                <I32 N="CorrelationLag">0</I32>
                <Db N="ErrorAR">0.25</Db>
                <Db N="ErrorMA">0</Db>
                <Db N="Sigma">0.2</Db>
                <Db N="Drift">0</Db>
                <S N="Innovation">Normal</S>
                <S N="Model">Linear</S>
                <S N="Terms">trend</S>
                <S N="Departure">None</S>
                <S N="Test">Snu</S>
                <S N="Method">Subsampling</S>
                <S N="BandwidthRule">Power</S>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="BlockFactor" />
                <I32 N="BlockSize">24</I32>
                <I32 N="BlockCount">17</I32>
                <Nil N="Lag" />
                <Nil N="Draws" />
                <B N="AsPublished">false</B>
                <I64 N="Seed">1</I64>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="306">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="307">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"MonteCarloResult","Alpha":0.05,"Replications":5,"Undefined":0,"Rejections":0,"Model":"Linear","Study":{"Designs":[{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":{"Controls":0,"StationaryControls":0,"ControlCorrelation":0,"Trend":true,"Period":null,"BreakAt":[],"BreakIn":"Level","ImpulseAt":[]}},{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"Square","Innovation":"Normal","CorrelationLag":0,"Terms":{"Controls":0,"StationaryControls":0,"ControlCorrelation":0,"Trend":true,"Period":null,"BreakAt":[],"BreakIn":"Level","ImpulseAt":[]}}],"Replications":5,"Seed":1,"Tests":["Snu"],"Methods":["Subsampling"],"Residuals":["Parametric"],"FitScopes":["Block"],"BlockFactors":[],"Lags":[],"Alphas":[0.05],"Bandwidth":{"Fixed":null,"Rule":null,"Exponent":null},"Bias":{"Low":2,"High":4,"MayShrink":true},"WeightRange":null,"BlockCount":null,"Thinned":false,"ArOrder":1,"Draws":199,"AsPublished":false,"PerReplication":false},"Design":{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":{"Controls":0,"StationaryControls":0,"ControlCorrelation":0,"Trend":true,"Period":null,"BreakAt":[],"BreakIn":"Level","ImpulseAt":[]}},"Cell":{"$type":"StudyCell","Test":"Snu","Method":"Subsampling","Blocks":{"Residual":"Parametric","Scope":"Block","Count":null,"Thinned":false},"BlockFactor":null,"Block":{"Size":24,"Nominal":24},"Lag":null,"IsSelfCalibrated":false}}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="308">
              <TNRef RefId="28" />
              <ToString>CointegrationPS.Simulation.Studies.MonteCarloResult</ToString>
              <Props>
                <Db N="Alpha">0.05</Db>
                <I32 N="Replications">5</I32>
                <I32 N="Undefined">0</I32>
                <I32 N="Rejections">3</I32>
                <Db N="RejectionRate">0.6</Db>
                <Db N="StandardError">0.21908902300206645</Db>
                <I32 N="Length">40</I32>
                <Db N="D">0</Db>
                <Db N="Lambda">0</Db>
                <Nil N="LambdaExponent" />
                <Db N="Correlation">0.5</Db>
                <I32 N="CorrelationLag">0</I32>
                <Db N="ErrorAR">0.25</Db>
                <Db N="ErrorMA">0</Db>
                <Db N="Sigma">0.2</Db>
                <Db N="Drift">0</Db>
                <S N="Innovation">Normal</S>
                <S N="Model">Linear</S>
                <S N="Terms">trend</S>
                <S N="Departure">Square</S>
                <S N="Test">Snu</S>
                <S N="Method">Subsampling</S>
                <S N="BandwidthRule">Power</S>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="BlockFactor" />
                <I32 N="BlockSize">24</I32>
                <I32 N="BlockCount">17</I32>
                <Nil N="Lag" />
                <Nil N="Draws" />
                <B N="AsPublished">false</B>
                <I64 N="Seed">1</I64>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="309">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="310">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"MonteCarloResult","Alpha":0.05,"Replications":5,"Undefined":0,"Rejections":3,"Model":"Linear","Study":{"Designs":[{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":{"Controls":0,"StationaryControls":0,"ControlCorrelation":0,"Trend":true,"Period":null,"BreakAt":[],"BreakIn":"Level","ImpulseAt":[]}},{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"Square","Innovation":"Normal","CorrelationLag":0,"Terms":{"Controls":0,"StationaryControls":0,"ControlCorrelation":0,"Trend":true,"Period":null,"BreakAt":[],"BreakIn":"Level","ImpulseAt":[]}}],"Replications":5,"Seed":1,"Tests":["Snu"],"Methods":["Subsampling"],"Residuals":["Parametric"],"FitScopes":["Block"],"BlockFactors":[],"Lags":[],"Alphas":[0.05],"Bandwidth":{"Fixed":null,"Rule":null,"Exponent":null},"Bias":{"Low":2,"High":4,"MayShrink":true},"WeightRange":null,"BlockCount":null,"Thinned":false,"ArOrder":1,"Draws":199,"AsPublished":false,"PerReplication":false},"Design":{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"Square","Innovation":"Normal","CorrelationLag":0,"Terms":{"Controls":0,"StationaryControls":0,"ControlCorrelation":0,"Trend":true,"Period":null,"BreakAt":[],"BreakIn":"Level","ImpulseAt":[]}},"Cell":{"$type":"StudyCell","Test":"Snu","Method":"Subsampling","Blocks":{"Residual":"Parametric","Scope":"Block","Count":null,"Thinned":false},"BlockFactor":null,"Block":{"Size":24,"Nominal":24},"Lag":null,"IsSelfCalibrated":false}}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
          </LST>
        </Obj>
      </En>
      <En>
        <S N="Key">Replications</S>
        <Obj N="Value" RefId="311">
          <TNRef RefId="24" />
          <LST>
            <Obj RefId="312">
              <TN RefId="29">
                <T>CointegrationPS.Simulation.Studies.MonteCarloReplication</T>
                <T>CointegrationPS.Simulation.Studies.MonteCarloRow</T>
                <T>System.Object</T>
              </TN>
              <ToString>CointegrationPS.Simulation.Studies.MonteCarloReplication</ToString>
              <Props>
                <I32 N="Replication">1</I32>
                <Nil N="BootstrapSeed" />
                <Db N="Statistic">-0.10085195928859154</Db>
                <Db N="PValue">0.9411764705882353</Db>
                <I32 N="Length">40</I32>
                <Db N="D">0</Db>
                <Db N="Lambda">0</Db>
                <Nil N="LambdaExponent" />
                <Db N="Correlation">0.5</Db>
                <I32 N="CorrelationLag">0</I32>
                <Db N="ErrorAR">0.25</Db>
                <Db N="ErrorMA">0</Db>
                <Db N="Sigma">0.2</Db>
                <Db N="Drift">0</Db>
                <S N="Innovation">Normal</S>
                <S N="Model">Linear</S>
                <Nil N="Terms" />
                <S N="Departure">None</S>
                <S N="Test">Snu</S>
                <S N="Method">Subsampling</S>
                <S N="BandwidthRule">Power</S>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="BlockFactor" />
                <I32 N="BlockSize">24</I32>
                <I32 N="BlockCount">17</I32>
                <Nil N="Lag" />
                <Nil N="Draws" />
                <B N="AsPublished">false</B>
                <I64 N="Seed">1</I64>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="313">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="314">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"MonteCarloReplication","Replication":1,"Statistic":-0.10085195928859154,"PValue":0.9411764705882353,"Model":"Linear","Study":{"Designs":[{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null}],"Replications":5,"Seed":1,"Tests":["Snu"],"Methods":["Subsampling"],"Residuals":["Parametric"],"FitScopes":["Block"],"BlockFactors":[],"Lags":[],"Alphas":[0.05],"Bandwidth":{"Fixed":null,"Rule":null,"Exponent":null},"Bias":{"Low":2,"High":4,"MayShrink":true},"WeightRange":null,"BlockCount":null,"Thinned":false,"ArOrder":1,"Draws":199,"AsPublished":false,"PerReplication":true},"Design":{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null},"Cell":{"$type":"StudyCell","Test":"Snu","Method":"Subsampling","Blocks":{"Residual":"Parametric","Scope":"Block","Count":null,"Thinned":false},"BlockFactor":null,"Block":{"Size":24,"Nominal":24},"Lag":null,"IsSelfCalibrated":false}}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="315">
              <TNRef RefId="29" />
              <ToString>CointegrationPS.Simulation.Studies.MonteCarloReplication</ToString>
              <Props>
                <I32 N="Replication">2</I32>
                <Nil N="BootstrapSeed" />
                <Db N="Statistic">-0.4289298081218701</Db>
                <Db N="PValue">0.35294117647058826</Db>
                <I32 N="Length">40</I32>
                <Db N="D">0</Db>
                <Db N="Lambda">0</Db>
                <Nil N="LambdaExponent" />
                <Db N="Correlation">0.5</Db>
                <I32 N="CorrelationLag">0</I32>
                <Db N="ErrorAR">0.25</Db>
                <Db N="ErrorMA">0</Db>
                <Db N="Sigma">0.2</Db>
                <Db N="Drift">0</Db>
                <S N="Innovation">Normal</S>
                <S N="Model">Linear</S>
                <Nil N="Terms" />
                <S N="Departure">None</S>
                <S N="Test">Snu</S>
                <S N="Method">Subsampling</S>
                <S N="BandwidthRule">Power</S>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="BlockFactor" />
                <I32 N="BlockSize">24</I32>
                <I32 N="BlockCount">17</I32>
                <Nil N="Lag" />
                <Nil N="Draws" />
                <B N="AsPublished">false</B>
                <I64 N="Seed">1</I64>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="316">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="317">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"MonteCarloReplication","Replication":2,"Statistic":-0.4289298081218701,"PValue":0.35294117647058826,"Model":"Linear","Study":{"Designs":[{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null}],"Replications":5,"Seed":1,"Tests":["Snu"],"Methods":["Subsampling"],"Residuals":["Parametric"],"FitScopes":["Block"],"BlockFactors":[],"Lags":[],"Alphas":[0.05],"Bandwidth":{"Fixed":null,"Rule":null,"Exponent":null},"Bias":{"Low":2,"High":4,"MayShrink":true},"WeightRange":null,"BlockCount":null,"Thinned":false,"ArOrder":1,"Draws":199,"AsPublished":false,"PerReplication":true},"Design":{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null},"Cell":{"$type":"StudyCell","Test":"Snu","Method":"Subsampling","Blocks":{"Residual":"Parametric","Scope":"Block","Count":null,"Thinned":false},"BlockFactor":null,"Block":{"Size":24,"Nominal":24},"Lag":null,"IsSelfCalibrated":false}}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="318">
              <TNRef RefId="29" />
              <ToString>CointegrationPS.Simulation.Studies.MonteCarloReplication</ToString>
              <Props>
                <I32 N="Replication">3</I32>
                <Nil N="BootstrapSeed" />
                <Db N="Statistic">-0.1514535124322859</Db>
                <Db N="PValue">0.8823529411764706</Db>
                <I32 N="Length">40</I32>
                <Db N="D">0</Db>
                <Db N="Lambda">0</Db>
                <Nil N="LambdaExponent" />
                <Db N="Correlation">0.5</Db>
                <I32 N="CorrelationLag">0</I32>
                <Db N="ErrorAR">0.25</Db>
                <Db N="ErrorMA">0</Db>
                <Db N="Sigma">0.2</Db>
                <Db N="Drift">0</Db>
                <S N="Innovation">Normal</S>
                <S N="Model">Linear</S>
                <Nil N="Terms" />
                <S N="Departure">None</S>
                <S N="Test">Snu</S>
                <S N="Method">Subsampling</S>
                <S N="BandwidthRule">Power</S>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="BlockFactor" />
                <I32 N="BlockSize">24</I32>
                <I32 N="BlockCount">17</I32>
                <Nil N="Lag" />
                <Nil N="Draws" />
                <B N="AsPublished">false</B>
                <I64 N="Seed">1</I64>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="319">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="320">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"MonteCarloReplication","Replication":3,"Statistic":-0.1514535124322859,"PValue":0.8823529411764706,"Model":"Linear","Study":{"Designs":[{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null}],"Replications":5,"Seed":1,"Tests":["Snu"],"Methods":["Subsampling"],"Residuals":["Parametric"],"FitScopes":["Block"],"BlockFactors":[],"Lags":[],"Alphas":[0.05],"Bandwidth":{"Fixed":null,"Rule":null,"Exponent":null},"Bias":{"Low":2,"High":4,"MayShrink":true},"WeightRange":null,"BlockCount":null,"Thinned":false,"ArOrder":1,"Draws":199,"AsPublished":false,"PerReplication":true},"Design":{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null},"Cell":{"$type":"StudyCell","Test":"Snu","Method":"Subsampling","Blocks":{"Residual":"Parametric","Scope":"Block","Count":null,"Thinned":false},"BlockFactor":null,"Block":{"Size":24,"Nominal":24},"Lag":null,"IsSelfCalibrated":false}}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="321">
              <TNRef RefId="29" />
              <ToString>CointegrationPS.Simulation.Studies.MonteCarloReplication</ToString>
              <Props>
                <I32 N="Replication">4</I32>
                <Nil N="BootstrapSeed" />
                <Db N="Statistic">-0.45039376987729435</Db>
                <Db N="PValue">0.29411764705882354</Db>
                <I32 N="Length">40</I32>
                <Db N="D">0</Db>
                <Db N="Lambda">0</Db>
                <Nil N="LambdaExponent" />
                <Db N="Correlation">0.5</Db>
                <I32 N="CorrelationLag">0</I32>
                <Db N="ErrorAR">0.25</Db>
                <Db N="ErrorMA">0</Db>
                <Db N="Sigma">0.2</Db>
                <Db N="Drift">0</Db>
                <S N="Innovation">Normal</S>
                <S N="Model">Linear</S>
                <Nil N="Terms" />
                <S N="Departure">None</S>
                <S N="Test">Snu</S>
                <S N="Method">Subsampling</S>
                <S N="BandwidthRule">Power</S>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="BlockFactor" />
                <I32 N="BlockSize">24</I32>
                <I32 N="BlockCount">17</I32>
                <Nil N="Lag" />
                <Nil N="Draws" />
                <B N="AsPublished">false</B>
                <I64 N="Seed">1</I64>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="322">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="323">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"MonteCarloReplication","Replication":4,"Statistic":-0.45039376987729435,"PValue":0.29411764705882354,"Model":"Linear","Study":{"Designs":[{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null}],"Replications":5,"Seed":1,"Tests":["Snu"],"Methods":["Subsampling"],"Residuals":["Parametric"],"FitScopes":["Block"],"BlockFactors":[],"Lags":[],"Alphas":[0.05],"Bandwidth":{"Fixed":null,"Rule":null,"Exponent":null},"Bias":{"Low":2,"High":4,"MayShrink":true},"WeightRange":null,"BlockCount":null,"Thinned":false,"ArOrder":1,"Draws":199,"AsPublished":false,"PerReplication":true},"Design":{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null},"Cell":{"$type":"StudyCell","Test":"Snu","Method":"Subsampling","Blocks":{"Residual":"Parametric","Scope":"Block","Count":null,"Thinned":false},"BlockFactor":null,"Block":{"Size":24,"Nominal":24},"Lag":null,"IsSelfCalibrated":false}}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
            <Obj RefId="324">
              <TNRef RefId="29" />
              <ToString>CointegrationPS.Simulation.Studies.MonteCarloReplication</ToString>
              <Props>
                <I32 N="Replication">5</I32>
                <Nil N="BootstrapSeed" />
                <Db N="Statistic">-0.026629809976290372</Db>
                <Db N="PValue">1</Db>
                <I32 N="Length">40</I32>
                <Db N="D">0</Db>
                <Db N="Lambda">0</Db>
                <Nil N="LambdaExponent" />
                <Db N="Correlation">0.5</Db>
                <I32 N="CorrelationLag">0</I32>
                <Db N="ErrorAR">0.25</Db>
                <Db N="ErrorMA">0</Db>
                <Db N="Sigma">0.2</Db>
                <Db N="Drift">0</Db>
                <S N="Innovation">Normal</S>
                <S N="Model">Linear</S>
                <Nil N="Terms" />
                <S N="Departure">None</S>
                <S N="Test">Snu</S>
                <S N="Method">Subsampling</S>
                <S N="BandwidthRule">Power</S>
                <S N="Residual">Parametric</S>
                <S N="FitScope">Block</S>
                <Nil N="BlockFactor" />
                <I32 N="BlockSize">24</I32>
                <I32 N="BlockCount">17</I32>
                <Nil N="Lag" />
                <Nil N="Draws" />
                <B N="AsPublished">false</B>
                <I64 N="Seed">1</I64>
              </Props>
              <MS>
                <MS N="CointegrationPS">
                  <Obj N="Saved" RefId="325">
                    <TNRef RefId="11" />
                    <LST>
                      <Obj RefId="326">
                        <TNRef RefId="12" />
                        <LST>
                          <S>{"Version":1,"Result":{"$type":"MonteCarloReplication","Replication":5,"Statistic":-0.026629809976290372,"PValue":1,"Model":"Linear","Study":{"Designs":[{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null}],"Replications":5,"Seed":1,"Tests":["Snu"],"Methods":["Subsampling"],"Residuals":["Parametric"],"FitScopes":["Block"],"BlockFactors":[],"Lags":[],"Alphas":[0.05],"Bandwidth":{"Fixed":null,"Rule":null,"Exponent":null},"Bias":{"Low":2,"High":4,"MayShrink":true},"WeightRange":null,"BlockCount":null,"Thinned":false,"ArOrder":1,"Draws":199,"AsPublished":false,"PerReplication":true},"Design":{"Length":40,"Memory":{"D":0,"Lambda":0,"LambdaExponent":null},"Model":{"Kind":"Linear","Degree":null,"Formula":null,"Start":null},"Correlation":0.5,"ErrorAR":0.25,"ErrorMA":0,"Sigma":0.2,"Drift":0,"Departure":"None","Innovation":"Normal","CorrelationLag":0,"Terms":null},"Cell":{"$type":"StudyCell","Test":"Snu","Method":"Subsampling","Blocks":{"Residual":"Parametric","Scope":"Block","Count":null,"Thinned":false},"BlockFactor":null,"Block":{"Size":24,"Nominal":24},"Lag":null,"IsSelfCalibrated":false}}}</S>
                        </LST>
                      </Obj>
                    </LST>
                  </Obj>
                </MS>
              </MS>
            </Obj>
          </LST>
        </Obj>
      </En>
    </DCT>
  </Obj>
</Objs>