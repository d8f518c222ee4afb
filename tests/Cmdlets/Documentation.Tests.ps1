BeforeDiscovery { $commands = (Import-PowerShellDataFile $PSScriptRoot/../../module/CointegrationPS.psd1).CmdletsToExport }

BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Get-CodeBlock([string] $Page, [string] $Language) {
        [regex]::Matches((Get-Content (Join-Path $root $Page) -Raw), "(?s)``````$Language\n(.*?)\n``````").ForEach({ $_.Groups[1].Value })
    }

    function Assert-Page([string] $Page, [string[]] $Files, [scriptblock] $Download = {}) {
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive $Page))
        try {
            & $Download
            $code = Get-CodeBlock "docs/tutorial/$Page.md" 'powershell'
            $printed = foreach ($block in $code) { . ([scriptblock]::Create($block)) | Out-String -Width 100 }
            $printed -join '' -replace '\s' | Should -BeExactly ((Get-CodeBlock "docs/tutorial/$Page.md" 'text') -join '' -replace '\s')
            $Files | Should -Exist
            "$code" | Should -Not -Match 'Expression'
        }
        finally { Pop-Location }
    }
}

Describe 'The help of <_>' -ForEach $commands {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
    }

    It 'describes the cmdlet, every parameter and every output property' {
        "$($help.description.Text)".Length | Should -BeGreaterThan 80
        $described = $help.parameters.parameter.Where({ $_.description.Text }).name
        $command.Parameters.Keys.Where({ $_ -notin $described -and $_ -notin [Management.Automation.Cmdlet]::CommonParameters }) | Should -BeNullOrEmpty
        $help.returnValues.returnValue.description.Text -split '\n' -match '^- \w+: *$' | Should -BeNullOrEmpty
    }

    It 'has examples that run in an empty folder' {
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid())))
        try {
            $help.examples.example.code | Should -Not -BeNullOrEmpty
            $ErrorActionPreference = 'Stop'
            $help.examples.example.code | ForEach-Object { (& ([scriptblock]::Create($_)) | Out-String) | Should -Not -BeNullOrEmpty -Because $_ }
        }
        finally { Pop-Location }
    }
}

Describe 'The manual' {
    It 'has an about topic whose examples run' {
        Get-Help about_CointegrationPS | Out-String | Should -Match 'SHORT DESCRIPTION'
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive 'about'))
        try { & ([scriptblock]::Create((Get-CodeBlock 'docs/cmdlets/about_CointegrationPS.md' 'powershell') -join "`n")) | Should -HaveCount 12 }
        finally { Pop-Location }
    }

    It "shows the demo's real output in the README" {
        $shown = @(Get-CodeBlock 'README.md' 'text')[0] -split '\n'
        $env:COLUMNS = 80
        try { $printed = & (Join-Path $root 'examples/Demo.ps1') -PlotPath (Join-Path $TestDrive 'demo.svg') 6> $null | Out-String -Width 80 } finally { $env:COLUMNS = 60 }
        $printed.Trim() -split '\r?\n' | Should -Be $shown
    }

    It 'has a tutorial that prints what it shows' {
        $modules = "Import-Module '$manifest', '$((Get-Module Pester).Path -replace 'psm1$', 'psd1')'"
        $output = Invoke-NewProcess "$modules; Set-Location '$TestDrive'`n$((Get-CodeBlock 'docs/tutorial.md' 'powershell') -join "`n")"
        $output -join '' -replace '\s' | Should -BeExactly ((Get-CodeBlock 'docs/tutorial.md' 'text') -join '' -replace '\s')
        'rates.html', 'forecast.svg' | ForEach-Object { Join-Path $TestDrive $_ | Should -Exist }
    }

    It 'has examples of input that run' {
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive 'input'))
        try {
            Copy-Item (Join-Path $root 'examples/data/us-rates.csv') rates.csv
            $months = (1..6).ForEach({ "2020-0$_" })
            Set-Content gdp.csv 'Date,GDP', '2020Q1,5', '2020Q2,6'
            @{ m2 = 'M2SL'; cpi = 'CPIAUCSL' }.GetEnumerator().ForEach({ Set-Content "$($_.Key).csv" (@("Date,$($_.Value)") + ($months -replace '$', ',2')) })
            'income', 'carbon' | ForEach-Object { Set-Content "$_.csv" 'Country,Year,Value', 'Spain,2000,1', 'France,2000,2', 'Chile,2000,3' }
            Set-Content prices.csv (@('Date,Ticker,Close') + ($months -replace '$', ',AAA,2') + ($months -replace '$', ',BBB,3'))
            @{ data = (Get-Content prices.csv) -replace 'AAA', 'RBRTE' -replace 'BBB', 'RWTC' | ConvertFrom-Csv } | ConvertTo-Json | Set-Content oil.json
            $lines = (Get-CodeBlock 'docs/input.md' 'powershell') -split '\n' -match '^[^#]'
            $lines.ForEach({ (& ([scriptblock]::Create($_))).Where({ $null -ne $_.Y }).Count }) | Should -Be 357, 2, 2, 6, (3 * 729), 6
        }
        finally { Pop-Location }
    }

    It 'has a page <Page> that prints what it shows' -ForEach @(
        @{ Page = 'money-demand'; Files = 'money.md' }
        @{ Page = 'oil-scenario'; Files = 'oil.svg' }
        @{ Page = 'pairs'; Files = 'pairs.html', 'pairs-log.csv' }
        @{ Page = 'watch'; Files = 'oil.json', 'oil-log.csv' }
        @{ Page = 'panel'; Files = 'panel.html', 'regions.html' }
    ) {
        Assert-Page $Page $Files
    }

    It 'has a page carbon that prints what it shows' {
        Assert-Page carbon 'carbon.html', 'carbon.docx', 'Spain.svg', 'United Kingdom.svg' {
            'co2', 'gdp' | ForEach-Object { Copy-Item (Get-SharedFile "real/owid-$_-per-capita.csv") "$_.csv" }
        }
    }

    It 'links only to files and headings that exist' {
        Get-BrokenLink $root | Should -BeNullOrEmpty
    }
}

Describe 'The examples' {
    It "CarbonKuznets.ps1 gives the paper's p-values" {
        $rows = & (Join-Path $root 'examples/CarbonKuznets.ps1') (Split-Path (Get-SharedFile 'paper/Spain.txt'))
        $rows.SnuPValue + $rows.LeastVolatileSize | Should -Be 0.9375, 0, 46, 30
        $rows.Portmanteau12.ForEach({ [math]::Round($_, 3) }) | Should -Be 0.249, 0.942
    }

    It 'PriceRelation.Tests.ps1 passes a line and fails a curve' {
        $runs = foreach ($departure in 'None', 'Square') {
            $paths = Write-PricePair $TestDrive $departure
            "(Invoke-Pester -PassThru -Output None -Container (New-PesterContainer -Path '$root/examples/PriceRelation.Tests.ps1' -Data @{ XPath = '$($paths[0])'; YPath = '$($paths[1])' })).Tests[-1].Result"
        }
        Invoke-NewProcess "Import-Module '$((Get-Module Pester).Path -replace 'psm1$', 'psd1')'; $($runs -join '; ')" | Should -Be 'Passed', 'Failed'
    }
}
