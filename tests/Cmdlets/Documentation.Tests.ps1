BeforeDiscovery { $commands = (Import-PowerShellDataFile $PSScriptRoot/../../module/CointegrationPS.psd1).CmdletsToExport }

BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Get-CodeBlock([string] $Page, [string] $Language) {
        [regex]::Matches((Get-Content (Join-Path $root $Page) -Raw), "(?s)``````$Language\n(.*?)\n``````").ForEach({ $_.Groups[1].Value })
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

    It 'has examples that run' {
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid())))
        try {
            Copy-Item (Join-Path $root 'examples/data/*.csv') (New-Item -ItemType Directory 'examples/data')
            $prices = Write-PricePair $PWD
            Move-Item $prices[0] brent.csv
            Move-Item $prices[1] wti.csv
            $help.examples.example.code | Should -Not -BeNullOrEmpty
            $ErrorActionPreference = 'Stop'
            $help.examples.example.code | ForEach-Object { (& ([scriptblock]::Create($_)) | Out-String) | Should -Not -BeNullOrEmpty -Because $_ }
        }
        finally { Pop-Location }
    }
}

Describe 'The manual' {
    It 'has an about topic' {
        Get-Help about_CointegrationPS | Out-String | Should -Match 'SHORT DESCRIPTION'
    }

    It "shows the demo's real output in the README" {
        $shown = @(Get-CodeBlock 'README.md' 'text')[0] -split '\n'
        $env:COLUMNS = 80
        try { $printed = & (Join-Path $root 'examples/Demo.ps1') -PlotPath (Join-Path $TestDrive 'demo.svg') 6> $null | Out-String -Width 80 } finally { $env:COLUMNS = 60 }
        $printed.Trim() -split '\r?\n' | Should -Be $shown
    }

    It 'has a tutorial that prints what it shows' {
        Copy-Item (Join-Path $root 'examples/data/*.csv') (New-Item -ItemType Directory (Join-Path $TestDrive 'examples/data'))
        $modules = "Import-Module '$manifest', '$((Get-Module Pester).Path -replace 'psm1$', 'psd1')'"
        $output = Invoke-NewProcess "$modules; Set-Location '$TestDrive'`n$((Get-CodeBlock 'docs/tutorial.md' 'powershell') -join "`n")"
        $output -join '' -replace '\s' | Should -BeExactly ((Get-CodeBlock 'docs/tutorial.md' 'text') -join '' -replace '\s')
        'rates.html', 'forecast.svg' | ForEach-Object { Join-Path $TestDrive $_ | Should -Exist }
    }

    It 'has a page <Page> that prints what it shows' -ForEach @(
        @{ Page = 'money-demand'; Files = 'money.md' }
        @{ Page = 'oil-scenario'; Files = 'oil.svg' }
        @{ Page = 'pairs'; Files = 'pairs.html', 'pairs-log.csv' }
        @{ Page = 'panel'; Files = 'panel.html', 'regions.html' }
        @{ Page = 'carbon'; Files = 'carbon.html', 'carbon.docx' }
    ) {
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive $Page))
        try {
            Copy-Item (Join-Path $root 'examples/data/*.csv') (New-Item -ItemType Directory 'examples/data')
            if ($Page -eq 'carbon') { 'co2', 'gdp' | ForEach-Object { Copy-Item (Get-SharedFile "real/owid-$_-per-capita.csv") "$_.csv" } }
            $code = Get-CodeBlock "docs/tutorial/$Page.md" 'powershell'
            $printed = foreach ($block in $code) { . ([scriptblock]::Create($block)) | Out-String -Width 100 }
            $printed -join '' -replace '\s' | Should -BeExactly ((Get-CodeBlock "docs/tutorial/$Page.md" 'text') -join '' -replace '\s')
            $Files | Should -Exist
            "$code" | Should -Not -Match 'Expression'
        }
        finally { Pop-Location }
    }

    It 'has no broken link' {
        $pages = @(Get-ChildItem $root -Filter *.md) + (Get-ChildItem (Join-Path $root 'docs') -Recurse -Filter *.md)
        $broken = foreach ($page in $pages) {
            [regex]::Matches((Get-Content $page -Raw), '\]\((?!http)([^)#]+)').ForEach({ $_.Groups[1].Value }).Where({ -not (Test-Path (Join-Path $page.DirectoryName $_)) })
        }
        $broken | Should -BeNullOrEmpty
    }

    It 'links only to headings that exist' {
        $pages = @(Get-ChildItem $root -Filter *.md) + (Get-ChildItem (Join-Path $root 'docs') -Recurse -Filter *.md)
        $broken = foreach ($page in $pages) {
            foreach ($link in [regex]::Matches((Get-Content $page -Raw), '\]\((?!http)([^)#]*)#([^)]+)')) {
                $target = $link.Groups[1].Value ? (Join-Path $page.DirectoryName $link.Groups[1].Value) : $page.FullName
                $anchors = (Get-Content $target) -match '^#+ ' -replace '^#+ |[^\w -]' -replace ' ', '-'
                if ($link.Groups[2].Value -notin $anchors) { "$($page.Name): $link" }
            }
        }
        $broken | Should -BeNullOrEmpty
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
